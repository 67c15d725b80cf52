import type { Clock } from '@diecast/core'
import { policy } from '@diecast/policies'

export const stopwatch = policy({
  name: 'stopwatch',
  state: ({ clock }: { clock: Clock }) => ({
    clock,
    banked: 0,
    startedAt: undefined as number | undefined,
  }),
  methods: {
    /** In milliseconds. */
    elapsed(): number {
      return this.banked + (this.startedAt === undefined ? 0 : this.clock.now() - this.startedAt)
    },
    startOrStop(): void {
      this.banked = this.elapsed()
      this.startedAt = this.startedAt === undefined ? this.clock.now() : undefined
    },
    zero(): void {
      this.banked = 0
      this.startedAt = undefined
    },
  },
})
