import { concept } from '@diecast/traits'
import { expect, it } from 'vitest'
import { host, policy } from '../index.js'

const counting = policy({
  name: 'counting',
  state: ({ start }: { start: number }) => ({ count: start }),
  methods: {
    bump() {
      return ++this.count
    },
  },
})
const history = policy({
  name: 'history',
  requires: concept('Counter', { count: 'number' }),
  state: () => ({ marks: [] as number[] }),
  methods: {
    mark() {
      this.marks.push(this.count)
    },
  },
})
const doubling = { name: 'doubling', methods: { bump: () => -1 } }

it('joins state and methods, each instance having its own state', () => {
  const create = host([history, counting])
  const [first, second] = [create({ start: 5 }), create({ start: 0 })]
  first.bump()
  first.mark()
  expect([{ ...first }, { ...second }]).toEqual([
    { count: 6, marks: [6] },
    { count: 0, marks: [] },
  ])
})

it('adds nothing for a policy that is left out', () => {
  const counter = host([counting, false, undefined])({ start: 0 })
  expect([Object.keys(counter), 'mark' in counter]).toEqual([['count'], false])
})

it('names what a policy requires and none supplies, every time', () => {
  const create = host([history] as never) as unknown as () => unknown
  for (let i = 0; i < 2; i++) expect(create).toThrow(/host of history.*it needs count \(number\)/)
})

it('refuses a clash of methods at once, and of state on first use', () => {
  expect(() => host([counting, doubling] as never)).toThrow(
    expect.objectContaining({
      code: 'name-clash',
      message: expect.stringContaining('counting and doubling both have bump'),
    }),
  )
  const create = host([
    counting,
    { name: 'other', state: () => ({ count: 1 }) },
  ] as never) as unknown as (input: object) => unknown
  expect(() => create({ start: 0 })).toThrow('both have count')
})

it('lets the user resolve a clash', () => {
  expect(host([counting, policy({ ...doubling, replaces: ['bump'] })])({ start: 0 }).bump()).toBe(
    -1,
  )
})
