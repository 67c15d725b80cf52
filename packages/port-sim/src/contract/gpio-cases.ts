import { expectError, expectSame } from './expect.js'
import type { Rig } from './rig.js'

type Case = (gpio: NonNullable<Rig['gpio']>, settle: () => Promise<void>) => void | Promise<void>

export const gpioCases: Record<string, Case> = {
  async 'an output follows each write, in order'(rig, settle) {
    const [pin] = rig.pins
    const output = rig.port.output(pin)
    await settle()
    expectSame('the level at first', rig.driven(pin).at(-1), false)
    for (const high of [true, false, true, false]) output.write(high)
    await settle()
    expectSame('the levels', rig.driven(pin), [true, false, true, false])
  },

  async 'an output starts at its initial level, with no pulse of the other'(rig, settle) {
    for (const [i, initial] of [true, false].entries()) {
      const pin = rig.pins[i]
      rig.port.input(pin, { pull: 'up' }).close()
      await settle()
      rig.driven(pin)
      rig.port.output(pin, { initial })
      await settle()
      expectSame('the levels', rig.driven(pin), [initial])
    }
  },

  async 'an open-drain output is never driven high'(rig, settle) {
    const [pin] = rig.pins
    const output = rig.port.output(pin, { openDrain: true })
    await settle()
    rig.driven(pin)
    for (const high of [true, false, true]) output.write(high)
    await settle()
    expectSame('the levels', rig.driven(pin), [undefined, false, undefined])
  },

  async 'a batch makes all its writes, and before the next'(rig, settle) {
    const [first, second] = rig.pins.map((pin) => rig.port.output(pin))
    await settle()
    for (const pin of rig.pins) rig.driven(pin)
    const writes = (): void => [first, second].forEach((pin) => pin.write(true))
    if (rig.port.batch) rig.port.batch(writes)
    else writes()
    first.write(false)
    await settle()
    expectSame(
      'the levels',
      rig.pins.map((pin) => rig.driven(pin)),
      [[true, false], [true]],
    )
  },

  async 'an input reads its pull-up, and reports each edge once'(rig, settle) {
    const inputs = rig.pins.map((pin) => rig.port.input(pin, { pull: 'up' }))
    const edges = inputs.map((): boolean[] => [])
    const stops = inputs.map((input, i) => input.watch((high) => edges[i].push(high)))
    const readings = []
    for (const level of [undefined, false, undefined]) {
      rig.drive(rig.pins[0], level)
      await settle()
      readings.push(inputs[0].read())
    }
    stops[0]()
    rig.drive(rig.pins[0], false)
    await settle()
    expectSame('the readings', readings, [true, false, true])
    expectSame('the edges of each pin', edges, [[false, true], []])
  },

  async 'closing lets a pin go, and stops its listeners'(rig, settle) {
    const output = rig.port.output(rig.pins[0], { initial: true })
    const input = rig.port.input(rig.pins[1], { pull: 'up' })
    const edges: boolean[] = []
    input.watch((high) => edges.push(high))
    await settle()
    output.close()
    input[Symbol.dispose]()
    rig.drive(rig.pins[1], false)
    await settle()
    expectSame('the last level', rig.driven(rig.pins[0]).slice(-1), [undefined])
    expectSame('the edges', edges, [])
    expectError('a write after closing', () => output.write(false), 'closed')
    expectError('a read after closing', () => input.read(), 'closed')
  },

  'a pin has one owner at a time'({ port, pins: [pin] }) {
    const first = port.output(pin)
    expectError('a second output', () => port.output(pin), 'pin-in-use')
    expectError('an input on an output', () => port.input(pin), 'pin-in-use')
    first.close()
    port.input(pin)
    first.close()
    expectError('an output after the old owner closed twice', () => port.output(pin), 'pin-in-use')
  },

  'a pin that cannot exist is refused'({ port }) {
    for (const pin of [-1, 1.5, NaN])
      expectError(`pin ${pin}`, () => port.output(pin), 'invalid-argument')
  },
}
