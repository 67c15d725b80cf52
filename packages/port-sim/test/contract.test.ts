import type { Gpio } from '@diecast/core'
import { expect, it } from 'vitest'
import { portContract } from '../src/contract/index.js'
import { simulatedBoard, type SimulatedBoard } from '../src/index.js'
import { rigOn } from './rig.js'

const contractOf = (change: (board: SimulatedBoard) => Partial<SimulatedBoard> = () => ({})) =>
  portContract(['gpio', 'i2c', 'spi', 'clock'], () => {
    const board = simulatedBoard()
    return rigOn(
      board,
      { ...board, ...change(board) },
      { settle: board.clock.advance, close: board.close },
    )
  })

for (const { name, run } of contractOf()) it(name, run)

const withOutput = (board: SimulatedBoard, output: Gpio['output']) => ({
  gpio: { ...board.gpio, output },
})

it.each<[string, Parameters<typeof contractOf>[0]]>([
  [
    'never driven high',
    (board) =>
      withOutput(board, (pin, options) => board.gpio.output(pin, { ...options, openDrain: false })),
  ],
  [
    'no pulse of the other',
    (board) =>
      withOutput(board, (pin, options) => {
        const output = board.gpio.output(pin, { ...options, initial: false })
        output.write(options?.initial ?? false)
        return output
      }),
  ],
  [
    'one message',
    (board) => ({
      i2c: { write: (address, bytes) => board.i2c.write(address, new Uint8Array(bytes.buffer)) },
    }),
  ],
  [
    'one frame',
    (board) => ({
      spi: { write: (bytes) => bytes.forEach((byte) => board.spi.write(Uint8Array.of(byte))) },
    }),
  ],
  [
    'unless they are cancelled',
    ({ clock }) => ({ clock: { ...clock, after: (...args) => (clock.after(...args), () => {}) } }),
  ],
])('catches a port that breaks "%s"', async (text, change) => {
  const failed: string[] = []
  for (const { name, run } of contractOf(change))
    await run().catch(({ code }) => failed.push(`${code} ${name}`))
  expect(failed).toEqual([expect.stringMatching(new RegExp(`^broken-contract .*${text}`))])
})
