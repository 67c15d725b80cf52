import type { Indices, Split } from '@diecast/core'
import type { Arena } from '../runtime/arena.js'
import { uploadIndices } from '../runtime/upload.js'
import { forEachBlock } from '../runtime/window.js'

const VERTICES_IN_BLOCK = 2048

/**
 * The steps that tangents and creased normals share: weld (on construction), `group` once the
 * kernel has filled `kinds`, and `split` once it has each group's value. The fields are addresses.
 */
export class Topology {
  /** Each corner's welded vertex. */
  readonly welded: number
  /** Each triangle's kind. */
  readonly kinds: number
  /** Each corner's group. */
  readonly groups: number
  /** Each group's vertex and side. */
  readonly seeds: number
  /** The one group of a welded vertex, where the kernel knows it before `group`. */
  readonly groupOfVertex: number
  /** The corners of the other vertices, and how many they are. */
  readonly pending: number
  pendingCount = 0
  /** Free between the steps. */
  readonly scratch: number

  readonly #arena: Arena
  readonly #indices: Indices
  readonly #vertices: number
  readonly #twins: number

  /** Welds `vertices` records of `size` bytes at the address `records`. */
  constructor(arena: Arena, records: number, size: number, vertices: number, indices: Indices) {
    const corners = indices.length
    this.#arena = arena
    this.#indices = indices
    this.#vertices = vertices
    this.#twins = arena.reserve(4 * vertices)
    this.welded = arena.reserve(4 * corners)
    this.kinds = arena.reserve(corners / 3)
    this.groups = arena.reserve(4 * corners)
    this.seeds = arena.reserve(4 * corners)
    this.groupOfVertex = arena.reserve(4 * vertices)
    this.pending = arena.reserve(4 * corners)
    this.scratch = arena.reserve(8 * (Math.max(vertices, corners) + corners))

    uploadIndices(arena, this.welded, indices, 0, corners, vertices)
    arena.scoped(() => {
      const slots = 2 ** (32 - Math.clz32(2 * vertices))
      const table = arena.reserve(4 * slots)
      arena.routines.findTwins(this.#twins, records, size, vertices, table, slots)
    })
    arena.routines.weldIndices(this.welded, this.welded, this.#twins, corners)
    arena.bytes.fill(0xff, this.groupOfVertex, this.groupOfVertex + 4 * vertices)
  }

  /**
   * Links the corners that have no group, lets `cut` part some of them, and groups them, numbering
   * on from `known`. Returns the number of groups.
   */
  group(known: number, cut?: (wedges: number, count: number) => void): number {
    const arena = this.#arena
    const vertices = this.#vertices
    const triangles = this.#indices.length / 3
    const { listUngrouped, sortWedges, linkWedges, groupWedges } = arena.routines
    const { groups, seeds, welded, kinds, pending, scratch: wedges } = this
    const count = listUngrouped(pending, groups, this.groupOfVertex, welded, kinds, triangles)
    arena.scoped(() => {
      const starts = arena.reserve(4 * (vertices + 1))
      sortWedges(wedges, starts, pending, count, welded, vertices)
      linkWedges(wedges, starts, vertices, arena.reserve(4 * vertices))
    })
    cut?.(wedges, count)
    this.pendingCount = count
    return groupWedges(groups, seeds, known, pending, count, wedges, welded, kinds)
  }

  /** `gather` packs `width` floats for each of `count` vertices. This step overwrites the others. */
  split(
    groupValues: number,
    groupCount: number,
    width: number,
    gather: (target: number, groupOf: number, first: number, count: number) => void,
  ): Split {
    const arena = this.#arena
    const vertices = this.#vertices
    const corners = this.#indices.length
    const { welded: indices, seeds: sources } = this
    const groupOf = this.scratch
    const chain = groupOf + 4 * (vertices + corners)
    const copyForGroup = arena.reserve(4 * groupCount)
    const block = arena.reserve(4 * width * VERTICES_IN_BLOCK)

    uploadIndices(arena, indices, this.#indices, 0, corners, vertices)
    const copies = arena.routines.splitVertices(
      ...[groupOf, sources, indices, this.groups, groupValues],
      ...[this.pending, this.pendingCount, this.groupOfVertex, this.#twins],
      ...[vertices, groupCount, chain, copyForGroup],
    )
    arena.routines.borrowFromTwins(groupOf, this.#twins, vertices)

    const values = new Float32Array(width * (vertices + copies))
    forEachBlock(vertices + copies, VERTICES_IN_BLOCK, (first, count) => {
      gather(block, groupOf, first, count)
      values.set(arena.floats(block, width * count), width * first)
    })
    return {
      indices: arena.words(indices, corners).slice(),
      sources: arena.words(sources, copies).slice(),
      values,
    }
  }
}
