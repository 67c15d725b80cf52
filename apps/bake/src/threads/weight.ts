import { elementSize, GLB, sum } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { closeSync, openSync, readSync } from 'node:fs'
import { statsOf } from '../read/stats.js'

/** Any file takes about as long as this much data. */
const LEAST = 50_000
const MOST_JSON = 4_000_000

/**
 * Roughly the bytes that baking an input works through. The file's own size says too little, as
 * its data may be compressed, or in other files.
 */
export function weightOf(path: string): number {
  const stats = statsOf(path)
  if (!stats?.isFile()) return LEAST
  const size = Number(stats.size)
  try {
    const { accessors = [], buffers = [] } = peek(path, size)
    const decoded = sum(accessors.map((each) => each.count * elementSize(each)))
    return LEAST + (Math.max(size, decoded, sum(buffers.map((each) => each.byteLength))) || size)
  } catch {
    // If there is a fault, baking names it.
    return LEAST + size
  }
}

/** The JSON, unchecked. Throws if there is too much of it. */
function peek(path: string, size: number): GLTF.IGLTF {
  const file = openSync(path, 'r')
  const read = (start: number, length: number): Buffer => {
    if (length > MOST_JSON) throw new RangeError('too much JSON')
    const bytes = Buffer.alloc(length)
    readSync(file, bytes, 0, length, start)
    return bytes
  }
  try {
    const head = read(0, GLB.header + 8)
    const isGlb = head.readUInt32LE(0) === GLB.magic
    const text = isGlb ? read(head.length, head.readUInt32LE(GLB.header)) : read(0, size)
    return JSON.parse(new TextDecoder().decode(text)) as GLTF.IGLTF
  } finally {
    closeSync(file)
  }
}
