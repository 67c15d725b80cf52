import type { Indices, Operand, Split } from '@diecast/core'
import {
  cornerTermsModule,
  normalizeModule,
  tangentFacesModule,
  tangentsModule,
} from '../generated/modules.js'
import { openArena, release, reserve, reserveZeroed, routinesOf } from '../runtime/arena.js'
import { forEachBlock } from '../runtime/blocks.js'
import { uploadRecords } from '../runtime/upload.js'
import { Topology } from './topology.js'

/** A vertex record, in bytes: position, then normal, then UV. */
const RECORD = 32
const NORMAL = 12

/** Triangles are worked on in batches of four, in blocks that fit the first-level cache. */
const TRIANGLES_IN_BLOCK = 160
/** Must equal `BATCH` in `assembly/tangents/batch.ts`. */
const BYTES_IN_BATCH = 496

export function tangents(
  positions: Operand,
  normals: Operand,
  uvs: Operand,
  vertices: number,
  indices: Indices,
): Split {
  const arena = openArena()
  const run = routinesOf(arena, tangentsModule)
  const { prepareFaces } = routinesOf(arena, tangentFacesModule)
  const { cornerTerms } = routinesOf(arena, cornerTermsModule)
  const { normalize } = routinesOf(arena, normalizeModule)
  const records = reserve(arena, RECORD * vertices)
  uploadRecords(arena, records, RECORD, vertices, [positions, 3], [normals, 3], [uvs, 2])
  const topology = new Topology(arena, records, RECORD, vertices, indices)
  const { welded, kinds, groups, seeds, scratch } = topology
  normalize(records + NORMAL, RECORD, records + NORMAL, RECORD, vertices)

  const batches = reserve(arena, (BYTES_IN_BATCH * TRIANGLES_IN_BLOCK) / 4)
  const block = reserve(arena, 12 * TRIANGLES_IN_BLOCK)
  const sums = reserveZeroed(arena, 16 * vertices)
  forEachBlock(indices.length / 3, TRIANGLES_IN_BLOCK, (first, count) => {
    prepareFaces(batches, records, welded + 12 * first, count)
    cornerTerms(batches, count)
    run.addToVertices(sums, kinds + first, welded + 12 * first, batches, count)
  })
  const wholeFans = run.groupWholeFans(topology.groupOfVertex, seeds, sums, vertices)

  const groupCount = topology.group(wholeFans)
  // Resizes `sums`, the last region, in place: from one for each vertex to one for each group.
  release(arena, sums)
  reserve(arena, 16 * groupCount)
  arena.bytes.fill(0, sums + 16 * wholeFans, sums + 16 * groupCount)
  const remaining = run.listTriangles(scratch, topology.pending, topology.pendingCount)
  forEachBlock(remaining, TRIANGLES_IN_BLOCK, (first, count) => {
    const list = scratch + 4 * first
    run.copyTriangles(block, welded, list, count)
    prepareFaces(batches, records, block, count)
    cornerTerms(batches, count)
    run.addToGroups(sums, wholeFans, groups, kinds, list, batches, count)
  })

  run.finishTangents(sums, seeds, groupCount, records)
  return topology.split(sums, groupCount, 4, (target, groupOf, first, count) =>
    run.gatherTangents(target, groupOf, sums, first, count, records),
  )
}
