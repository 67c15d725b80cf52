import type { ArrayType, Node, Place } from '../ir.js'
import { FIRST, LANES, type Lanes } from './lanes.js'
import {
  at,
  BITS,
  get,
  I32,
  i32,
  INTS,
  MEMORY,
  SCALAR,
  shuffle,
  shuffleBytes,
  type Code,
} from './opcodes.js'
import type { Operand } from './operations.js'

// An element's items are read as words of 32 bits. A column is one such word of each lane's element.

/** Where one vector's elements have the items of a place. */
export class Rows {
  /** The bytes from one element to the next, if that is a constant. */
  readonly pitch?: number
  readonly type: ArrayType
  readonly #key: string

  constructor(
    readonly lanes: Lanes,
    readonly place: Place,
    private readonly vector: number,
    private readonly of: Operand,
  ) {
    this.type = place.span.array.type
    this.pitch = place.packed
      ? place.packed.stride * this.type.size
      : lanes.varying.has(place.start)
        ? undefined
        : 0
    this.#key = `${lanes.numberOf(place)}`
  }

  byteOf(offset: number): number {
    return (offset - this.place.least) * this.type.size
  }

  /** The address of a lane's first item, and the constant to add for some byte after it. */
  address(lane: number, byte: number): [pointer: Code, offset: Code] {
    const { lanes, place, pitch, vector, of } = this
    const { packed, start } = place
    const toAddress = (index: Code): Code => [
      index,
      i32(this.type.size),
      SCALAR.multiply,
      lanes.addressOf(place),
      SCALAR.add,
    ]
    const pointer = (name: string, index: () => Code): Code =>
      get(lanes.local(`pointer ${this.#key} ${name}`, () => toAddress(index()), I32))
    if (pitch === undefined)
      return [pointer(`${vector} ${lane}`, () => [of(start), INTS.extract, lane]), at(byte)]
    const index = (): Code =>
      packed
        ? [
            get(FIRST),
            i32(packed.stride),
            SCALAR.multiply,
            of(packed.base),
            INTS.extract,
            0,
            SCALAR.add,
          ]
        : [of(start), INTS.extract, 0]
    return [pointer('', index), at((4 * vector + lane) * pitch + byte)]
  }

  load(instruction: Code, lane: number, byte: number): Code {
    const [pointer, offset] = this.address(lane, byte)
    return [pointer, instruction, offset]
  }

  kept(name: string, make: () => Code): Code {
    return get(this.lanes.local(`${name} ${this.#key} ${this.vector}`, make))
  }

  /** `wanted` has the first bytes of all the columns that will be asked for. */
  column(byte: number, wanted: readonly number[]): Code {
    const { pitch } = this
    const whole = (lane: number, from: number): Code => this.load(MEMORY.load, lane, from)
    return this.kept(`column ${byte}`, () => {
      if (pitch === 0) return this.load(MEMORY.loadSplat, 0, byte)
      if (pitch === 4) return whole(0, byte)
      if (pitch === 8) return [whole(0, byte), whole(2, byte), shuffle(0, 2, 4, 6)]
      if (pitch === 12) return [whole(0, byte), whole(2, byte), shuffle(0, 3, 4, 7)]
      if (pitch! < 4) {
        const row = this.kept(`row ${byte}`, () => whole(0, byte))
        return [
          row,
          row,
          shuffleBytes(LANES.flatMap((lane) => LANES.map((k) => lane * pitch! + k))),
        ]
      }
      const chunk = chunksOf(wanted).find((each) => each.includes(byte))
      return chunk && chunk.length > 1
        ? this.#transposed(chunk[0], (byte - chunk[0]) / 4)
        : this.#oneByOne(byte)
    })
  }

  /** One of the four columns from some byte on, which share four loads. */
  #transposed(first: number, column: number): Code {
    const row = (lane: number): Code =>
      this.kept(`row ${first} ${lane}`, () => this.load(MEMORY.load, lane, first))
    const half = column < 2 ? 0 : 2
    const pair = (lane: number): Code =>
      this.kept(`pair ${first} ${lane} ${half}`, () => [
        row(lane),
        row(lane + 1),
        shuffle(half, half + 4, half + 1, half + 5),
      ])
    return [pair(0), pair(2), column % 2 === 0 ? shuffle(0, 1, 4, 5) : shuffle(2, 3, 6, 7)]
  }

  #oneByOne(byte: number): Code {
    return LANES.slice(1).reduce<Code>(
      (earlier, lane) => {
        const [pointer, offset] = this.address(lane, byte)
        return [pointer, earlier, MEMORY.loadLane, offset, lane]
      },
      this.load(MEMORY.loadFirst, 0, byte),
    )
  }
}

/** Sorted bytes, in groups that one vector covers. */
function chunksOf(bytes: readonly number[]): number[][] {
  const chunks: number[][] = []
  for (const byte of [...new Set(bytes)].sort((a, b) => a - b)) {
    if (chunks.length > 0 && byte < chunks.at(-1)![0] + 16) chunks.at(-1)!.push(byte)
    else chunks.push([byte])
  }
  return chunks
}

export function wordOf(byte: number): number {
  return byte - (byte % 4)
}

/** `siblings` are all the loads of the same place. */
export function loadOf(rows: Rows, node: Node, siblings: readonly Node[]): Code {
  const { size, holds } = rows.type
  const byteOf = ({ value }: Node): number => rows.byteOf(value as number)
  const byte = byteOf(node)
  const sign = holds === 'signed' ? '' : 'Unsigned'
  if (size === 2 && rows.pitch === 2) return rows.load(MEMORY[`loadShorts${sign}`], 0, byte)
  if (size === 1 && rows.pitch === 1)
    return [rows.load(MEMORY[`loadBytes${sign}`], 0, byte), MEMORY[`widenShorts${sign}`]]

  const word = rows.column(wordOf(byte), siblings.map(byteOf).map(wordOf))
  const [below, bits] = [8 * (byte % 4), 8 * size]
  const shifted = (code: Code, by: number, shift: Code): Code =>
    by === 0 ? code : [code, i32(by), shift]
  if (holds === 'signed')
    return shifted(shifted(word, 32 - bits - below, INTS.shiftLeft), 32 - bits, INTS.shiftRight)
  const lowered = shifted(word, below, INTS.shiftRightUnsigned)
  return below + bits === 32
    ? lowered
    : [lowered, rows.lanes.constant('int', 2 ** bits - 1), BITS.and]
}
