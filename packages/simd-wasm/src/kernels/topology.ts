import type { Indices, Split } from '@diecast/core'
import { topologyModule, type TopologyRoutines } from '../generated/modules.js'
import { floatsAt, reserve, routinesOf, scoped, wordsAt, type Arena } from '../runtime/arena.js'
import { forEachBlock } from '../runtime/blocks.js'
import { uploadIndices } from '../runtime/upload.js'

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
  readonly #routines: TopologyRoutines
  readonly #indices: Indices
  readonly #vertices: number
  readonly #twins: number

  /** Welds `vertices` records of `size` bytes at the address `records`. */
  constructor(arena: Arena, records: number, size: number, vertices: number, indices: Indices) {
    const corners = indices.length
    this.#arena = arena
    this.#routines = routinesOf(arena, topologyModule)
    this.#indices = indices
    this.#vertices = vertices
    this.#twins = reserve(arena, 4 * vertices)
    this.welded = reserve(arena, 4 * corners)
    this.kinds = reserve(arena, corners / 3)
    this.groups = reserve(arena, 4 * corners)
    this.seeds = reserve(arena, 4 * corners)
    this.groupOfVertex = reserve(arena, 4 * vertices)
    this.pending = reserve(arena, 4 * corners)
    this.scratch = reserve(arena, 8 * (Math.max(vertices, corners) + corners))

    uploadIndices(arena, this.welded, indices, 0, corners, vertices)
    scoped(arena, () => {
      const slots = 2 ** (32 - Math.clz32(2 * vertices))
      const table = reserve(arena, 4 * slots)
      this.#routines.findTwins(this.#twins, records, size, vertices, table, slots)
    })
    this.#routines.weldIndices(this.welded, this.welded, this.#twins, corners)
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
    const { listUngrouped, sortWedges, linkWedges, groupWedges } = this.#routines
    const { groups, seeds, welded, kinds, pending, scratch: wedges } = this
    const count = listUngrouped(pending, groups, this.groupOfVertex, welded, kinds, triangles)
    scoped(arena, () => {
      const starts = reserve(arena, 4 * (vertices + 1))
      sortWedges(wedges, starts, pending, count, welded, vertices)
      linkWedges(wedges, starts, vertices, reserve(arena, 4 * vertices))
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
    const copyForGroup = reserve(arena, 4 * groupCount)
    const block = reserve(arena, 4 * width * VERTICES_IN_BLOCK)

    uploadIndices(arena, indices, this.#indices, 0, corners, vertices)
    const copies = this.#routines.splitVertices(
      groupOf,
      sources,
      indices,
      this.groups,
      groupValues,
      this.pending,
      this.pendingCount,
      this.groupOfVertex,
      this.#twins,
      vertices,
      groupCount,
      chain,
      copyForGroup,
    )
    this.#routines.borrowFromTwins(groupOf, this.#twins, vertices)

    const values = new Float32Array(width * (vertices + copies))
    forEachBlock(vertices + copies, VERTICES_IN_BLOCK, (first, count) => {
      gather(block, groupOf, first, count)
      values.set(floatsAt(arena, block, width * count), width * first)
    })
    return {
      indices: wordsAt(arena, indices, corners).slice(),
      sources: wordsAt(arena, sources, copies).slice(),
      values,
    }
  }
}
