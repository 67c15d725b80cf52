import type { Store } from '../ir.js'
import { LANES } from './lanes.js'
import { wordOf, type Rows } from './loads.js'
import { BITS, i32, INTS, MEMORY, shuffle, shuffleBytes, when, type Code } from './opcodes.js'
import type { Operand } from './operations.js'

/** A lane past the last element has that one's address, so the true lane must store after it. */
const LAST_FIRST = LANES.toReversed()

/** Stores `size` bytes of a vector, the `part`th such, for one lane's element. */
function storePart(
  rows: Rows,
  lane: number,
  byte: number,
  value: Code,
  size: number,
  part: number,
): Code {
  const [pointer, offset] = rows.address(lane, byte)
  if (size === 16) return [pointer, value, MEMORY.store, offset]
  return [pointer, value, MEMORY[`storeLane${size as 4}`], offset, part]
}

function storeLanes(rows: Rows, byte: number, value: Code, size: number): Code[] {
  return LAST_FIRST.map((lane) => storePart(rows, lane, byte, value, size, (4 * lane) / size))
}

export function maskedStore(rows: Rows, { offset, value, mask }: Store, of: Operand): Code {
  const stores = storeLanes(rows, rows.byteOf(offset), of(value), rows.type.size)
  return LAST_FIRST.map((lane, k) => when([of(mask!), INTS.extract, lane], stores[k]))
}

/** All the stores of one place, which have no masks. */
export function storesOf(rows: Rows, stores: readonly Store[], of: Operand): Code {
  const { pitch = NaN, type } = rows
  const values = new Map(stores.map(({ offset, value }) => [rows.byteOf(offset), of(value)]))
  if (type.size === 4) return storeColumns(rows, values)
  if (pitch % 4 === 0) return storeColumns(rows, wordsOf(rows, values))
  if (pitch !== type.size)
    return [...values].map(([byte, value]) => storeLanes(rows, byte, value, type.size))
  const value = values.get(0)!
  const lowBytes = Array.from(
    { length: 16 },
    (_, k) => (4 * Math.floor(k / pitch) + (k % pitch)) % 16,
  )
  return storePart(rows, 0, 0, [value, value, shuffleBytes(lowBytes)], 4 * pitch, 0)
}

/** Packs narrow items into columns. The bytes that are not written keep their values. */
function wordsOf(rows: Rows, values: ReadonlyMap<number, Code>): Map<number, Code> {
  const { lanes, type } = rows
  const ones = 2 ** (8 * type.size) - 1
  const columns = [...new Set([...values.keys()].map(wordOf))].map((word) => {
    let kept = -1
    const parts = [...values].flatMap(([byte, value]): Code[] => {
      if (wordOf(byte) !== word) return []
      const below = 8 * (byte - word)
      kept &= ~(ones << below)
      const bare = type.holds === 'signed' ? [value, lanes.constant('int', ones), BITS.and] : value
      return [below === 0 ? bare : [bare, i32(below), INTS.shiftLeft]]
    })
    if (kept !== 0) parts.push([rows.column(word, []), lanes.constant('int', kept), BITS.and])
    return [
      word,
      rows.kept(`stored ${word}`, () => parts.reduce((a, b) => [a, b, BITS.or])),
    ] as const
  })
  return new Map(columns)
}

function storeColumns(rows: Rows, columns: Map<number, Code>): Code {
  if (rows.pitch === 4) return storePart(rows, 0, 0, columns.get(0)!, 16, 0)
  /** Two columns, as the words of lanes 0 and 1, and of lanes 2 and 3. */
  const pairs = (byte: number): Code[] =>
    [0, 2].map((lane) =>
      rows.kept(`zipped ${byte} ${lane}`, () => [
        columns.get(byte)!,
        columns.get(byte + 4)!,
        shuffle(lane, lane + 4, lane + 1, lane + 5),
      ]),
    )
  const code: Code[] = []
  let done = 0
  for (const byte of [...columns.keys()].sort((a, b) => a - b)) {
    if (byte < done) continue
    const size = [16, 8, 4].find((each) =>
      LANES.every((k) => 4 * k >= each || columns.has(byte + 4 * k)),
    )!
    done = byte + size
    if (size === 4) code.push(storeLanes(rows, byte, columns.get(byte)!, 4))
    else if (size === 8 && rows.pitch === 8)
      code.push(pairs(byte).map((each, k) => storePart(rows, 2 * k, byte, each, 16, 0)))
    else {
      const [front, back] = [pairs(byte), size === 16 ? pairs(byte + 8) : []]
      const store = (lane: number): Code => {
        const [half, part] = [lane >> 1, lane & 1]
        if (size === 8) return storePart(rows, lane, byte, front[half], 8, part)
        const row = [
          front[half],
          back[half],
          part === 0 ? shuffle(0, 1, 4, 5) : shuffle(2, 3, 6, 7),
        ]
        return storePart(rows, lane, byte, row, 16, 0)
      }
      code.push(LAST_FIRST.map(store))
    }
  }
  return code
}
