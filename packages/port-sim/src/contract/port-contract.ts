import { expectError, expectSame } from './expect.js'
import { gpioCases } from './gpio-cases.js'
import type { Rig } from './rig.js'

/** One test of a port. */
export interface ContractCase {
  readonly name: string
  /** Opens a rig, tries it and closes it. It rejects with `broken-contract` if the port is wrong. */
  readonly run: () => Promise<void>
}

type Part = 'gpio' | 'i2c' | 'spi' | 'clock'
type Cases<P extends Part> = Record<
  string,
  (
    part: NonNullable<Rig[P]>,
    settle: (milliseconds?: number) => Promise<void>,
  ) => void | Promise<void>
>

/** Sends from the middle of a buffer, which it then reuses, and returns what should arrive. */
function sendTwo(write: (bytes: Uint8Array) => void): number[][] {
  const buffer = Uint8Array.of(9, 0x00, 0x7f, 0x80, 0xff, 0xf7, 9)
  write(buffer.subarray(1, 6))
  write(buffer.fill(0xa5).subarray(1, 2))
  buffer.fill(0)
  return [[0x00, 0x7f, 0x80, 0xff, 0xf7], [0xa5]]
}

const cases: { [P in Part]: Cases<P> } = {
  gpio: gpioCases,
  i2c: {
    async 'each write is one message, whatever then happens to its bytes'(rig, settle) {
      const sent = sendTwo((bytes) => rig.port.write(rig.address, bytes))
      await settle()
      expectSame('the messages', rig.received(), sent)
    },
    'an address of 8 bits is refused'({ port }) {
      expectError('0xe0', () => port.write(0xe0, Uint8Array.of(1)), 'invalid-argument')
    },
  },
  spi: {
    async 'each write is one frame, whatever then happens to its bytes'(rig, settle) {
      const sent = sendTwo((bytes) => rig.port.write(bytes))
      await settle()
      expectSame('the frames', rig.received(), sent)
    },
  },
  clock: {
    async 'timers run once, not early, unless they are cancelled'(clock, settle) {
      const start = clock.now()
      const calls: [number, boolean][] = []
      const set = (delay: number): (() => void) =>
        clock.after(delay, () => calls.push([delay, clock.now() >= start + delay]))
      set(0)
      set(5)()
      set(20)
      const cancelLong = set(2 ** 32)
      expectSame('the calls before any time has passed', calls, [])
      await settle(40)
      cancelLong()
      expectSame('the delays that ran, and whether on time', calls, [
        [0, true],
        [20, true],
      ])
    },
  },
}

/**
 * The cases that a port with these parts must pass, for any test runner.
 *
 * @example
 * for (const { name, run } of portContract(['gpio', 'clock'], openRig)) it(name, run)
 */
export function portContract(
  parts: readonly Part[],
  openRig: () => Rig | Promise<Rig>,
): ContractCase[] {
  return parts.flatMap((part) =>
    Object.entries(cases[part]).map(([name, test]) => ({
      name: `${part}: ${name}`,
      async run() {
        const rig = await openRig()
        try {
          expectSame(`whether the rig has ${part}`, rig[part] !== undefined, true)
          await (test as Cases<Part>[string])(rig[part]!, async (milliseconds = 0) =>
            rig.settle(milliseconds),
          )
        } finally {
          await rig.close()
        }
      },
    })),
  )
}
