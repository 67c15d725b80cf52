import type { Clock, Gpio, I2c, Spi } from '@diecast/core'
import type { Rig } from '../src/contract/index.js'
import type { SimulatedBoard } from '../src/index.js'

/** The far end of any port whose wires lead to a simulated board. */
export function rigOn(
  board: SimulatedBoard,
  port: { gpio: Gpio; i2c: I2c; spi: Spi; clock: Clock },
  rest: Pick<Rig, 'settle' | 'close'>,
): Rig {
  const levels = new Map<number, (boolean | undefined)[]>([
    [4, []],
    [5, []],
  ])
  const messages: number[][] = []
  const frames: number[][] = []
  let bits = ''
  board.listen(0x42, (bytes) => messages.push([...bytes]))
  board.onChange((pin, level, before) => {
    levels.get(pin)?.push(level)
    if (pin === 13 && level && board.level(10) === false) bits += Number(board.level(11))
    if (pin === 10 && level === false) bits = ''
    if (pin === 10 && level && before === false && bits)
      frames.push(bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte, 2)))
  })
  return {
    gpio: {
      port: port.gpio,
      pins: [4, 5],
      driven: (pin) => levels.get(pin)!.splice(0),
      drive: board.drive,
    },
    i2c: { port: port.i2c, address: 0x42, received: () => messages },
    spi: { port: port.spi, received: () => frames },
    clock: port.clock,
    ...rest,
  }
}
