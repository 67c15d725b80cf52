import { bitBangSpi, ht16k33, max7219, sevenSegment } from '@diecast/drivers'
import { openFirmata } from '@diecast/port-firmata'
import { EventEmitter, once } from 'node:events'
import { createRequire } from 'node:module'
import { figure, printTable, verdict } from '../table.js'

interface Printer {
  print(text: string): void
}

interface Five {
  Board: new (options: object) => EventEmitter
  Led: { Digits: new (options: object) => Printer }
}

/** Counts what is written to it, and answers Firmata's opening questions as a board of 20 pins. */
class CountingLine extends EventEmitter {
  bytes = 0

  constructor() {
    super()
    this.#answer([0xf9, 2, 5, 0xf0, 0x79, 2, 5, 0xf7])
  }

  write(bytes: Uint8Array, written?: () => void): void {
    this.bytes += bytes.length
    written?.()
    const forEachPin = (...answer: number[]): number[] => Array<number[]>(20).fill(answer).flat()
    if (bytes[0] === 0xf9) this.#answer([0xf9, 2, 5])
    if (bytes[0] === 0xf0 && bytes[1] === 0x6b)
      this.#answer([0xf0, 0x6c, ...forEachPin(0, 1, 1, 1, 0x7f), 0xf7])
    if (bytes[0] === 0xf0 && bytes[1] === 0x69)
      this.#answer([0xf0, 0x6a, ...forEachPin(0x7f), 0xf7])
  }

  #answer(bytes: number[]): void {
    setImmediate(() => this.emit('data', Buffer.from(bytes)))
  }
}

/** The bytes from "12:34" to "12:35", and for that again. */
function costs(line: CountingLine, display: Printer): number[] {
  display.print('12:34')
  return ['12:35', '12:35'].map((text) => {
    const before = line.bytes
    display.print(text)
    return line.bytes - before
  })
}

async function johnnyFive(): Promise<number[][]> {
  const load = createRequire(import.meta.url)
  const five = load('johnny-five') as Five
  const { Firmata } = load('firmata-io') as { Firmata: new (line: CountingLine) => EventEmitter }
  const line = new CountingLine()
  const io = new Firmata(line)
  await once(io, 'ready')
  const board = new five.Board({ io, repl: false, debug: false, sigint: false })
  await once(board, 'ready')
  const wirings = [{ controller: 'HT16K33' }, { pins: { data: 11, clock: 13, cs: 10 } }]
  return wirings.map((wiring) => costs(line, new five.Led.Digits({ board, ...wiring })))
}

async function diecast(): Promise<number[][]> {
  const line = new CountingLine()
  const port = await openFirmata({ transport: line })
  const spi = bitBangSpi({ clockPin: 13, dataPin: 11, selectPin: 10 }, port.gpio)
  const displays = [
    sevenSegment(ht16k33({ digits: 4 }, port.i2c)),
    sevenSegment(max7219({ digits: 8 }, spi)),
  ]
  const result = displays.map((display) => costs(line, display))
  port.close()
  return result
}

export async function measureSerialBytes(): Promise<void> {
  const [theirs, ours] = [await johnnyFive(), await diecast()]
  const targets = [
    [12, 0],
    [110, 0],
  ]
  const rows = ['HT16K33', 'MAX7219'].flatMap((chip, i) =>
    ['"12:34" to "12:35"', 'the same again'].map((change, j) => [
      `${chip}, ${change}`,
      figure(theirs[i][j]),
      String(ours[i][j]),
      `${targets[i][j]}: ${verdict(ours[i][j] <= targets[i][j])}`,
    ]),
  )
  printTable('Bytes sent to Firmata', ['', 'johnny-five', 'Diecast', 'Target'], rows)
}
