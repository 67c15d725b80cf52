import { countOf, sum } from '@diecast/gltf-reader'
import { floatsOf } from '../bake/floats.js'
import { extentOf, largest } from './boxes.js'
import { Groups } from './groups.js'
import type { Part } from './parts.js'
import { stretchOf } from './placement.js'

/** Vertices meet if they fall in one cell, of this many to the largest part: finer than any grid. */
const CELLS = 2 ** 19

export function worldExtent({ box, placement }: Part): number {
  return extentOf(box) * stretchOf(placement)
}

/** Groups the parts that have a vertex in common in the world, directly or through others. */
export function findTouching(parts: readonly Part[]): Part[][] {
  if (parts.length < 2) return parts.map((part) => [part])
  const density = CELLS / (largest(parts.map(worldExtent).filter(Number.isFinite)) || 1)
  const vertices = sum(parts.flatMap(({ positions }) => positions.map(countOf)))
  // A hash table. Each slot has a second hash of its cell, and its first part's number from 1.
  const table = new Int32Array(2 * 2 ** Math.ceil(Math.log2(1.25 * vertices)))
  const groups = new Groups<Part>()
  parts.forEach((part, i) => {
    const matrix = Float64Array.from(part.placement, (value) => value * density)
    for (const attribute of part.positions) {
      for (const other of enter(table, floatsOf(attribute), matrix, i + 1))
        groups.join(parts[other - 1], part)
    }
  })
  return groups.split(parts, (part) => part)
}

/** Enters a part's vertices in the table, and returns the other parts that it met there. */
function enter(
  table: Int32Array,
  positions: Float32Array,
  m: Float64Array,
  part: number,
): Set<number> {
  const met = new Set<number>()
  const mask = table.length - 2
  for (let at = 0; at < positions.length; at += 3) {
    let hash = 0
    let check = 0
    for (let row = 0; row < 3; row++) {
      const world =
        m[row] * positions[at] +
        m[row + 4] * positions[at + 1] +
        m[row + 8] * positions[at + 2] +
        m[row + 12]
      // Off the round numbers, where models put their seams.
      const cell = Math.floor(world + 0.371) | 0
      hash = Math.imul(hash ^ cell, 0x9e3779b1)
      hash ^= hash >>> 15
      check = Math.imul(check ^ cell, 0x85ebca6b)
      check ^= check >>> 13
    }
    let slot = (hash << 1) & mask
    while (table[slot + 1] !== 0 && table[slot] !== check) slot = (slot + 2) & mask
    if (table[slot + 1] === 0) {
      table[slot] = check
      table[slot + 1] = part
    } else if (table[slot + 1] !== part) met.add(table[slot + 1])
  }
  return met
}
