import { BACK, FOLLOWER, FRONT } from '../topology/corners.js'
import { storeUnit } from './vectors.js'

/** A vertex record, in floats: position, then normal, then UV. */
export const RECORD = 8
export const NORMAL = 3
export const UV = 6

const LEAST_NORMAL_FLOAT = 2 ** -126

/** Each triangle's kind, from its winding in UV space, and the unit direction in which u grows. */
export function faceTangents(
  records: Float32Array,
  welded: Int32Array,
): { kinds: Uint8Array; directions: Float32Array } {
  const kinds = new Uint8Array(welded.length / 3)
  const directions = new Float32Array(welded.length)
  for (let at = 0; at < welded.length; at += 3) {
    const a = RECORD * welded[at]
    const b = RECORD * welded[at + 1]
    const c = RECORD * welded[at + 2]
    if (coincide(records, a, b) || coincide(records, b, c) || coincide(records, c, a)) continue

    const abX = records[b] - records[a]
    const abY = records[b + 1] - records[a + 1]
    const abZ = records[b + 2] - records[a + 2]
    const acX = records[c] - records[a]
    const acY = records[c + 1] - records[a + 1]
    const acZ = records[c + 2] - records[a + 2]
    // In float32, so that a sliver gets the sign that the bakers of normal maps give it.
    const abU = Math.fround(records[b + UV] - records[a + UV])
    const abV = Math.fround(records[b + UV + 1] - records[a + UV + 1])
    const acU = Math.fround(records[c + UV] - records[a + UV])
    const acV = Math.fround(records[c + UV + 1] - records[a + UV + 1])
    const area = Math.fround(abU * acV) - Math.fround(abV * acU)

    const sign = area > 0 ? 1 : -1
    const x = sign * (acV * abX - abV * acX)
    const y = sign * (acV * abY - abV * acY)
    const z = sign * (acV * abZ - abV * acZ)
    const vMoves = abU * acX !== acU * abX || abU * acY !== acU * abY || abU * acZ !== acU * abZ
    const mapped = Math.abs(area) > LEAST_NORMAL_FLOAT && vMoves
    if (mapped && storeUnit(directions, at, x, y, z)) kinds[at / 3] = area > 0 ? FRONT : BACK
    else kinds[at / 3] = FOLLOWER
  }
  return { kinds, directions }
}

function coincide(records: Float32Array, a: number, b: number): boolean {
  return (
    records[a] === records[b] &&
    records[a + 1] === records[b + 1] &&
    records[a + 2] === records[b + 2]
  )
}
