import type { VertexFormat } from '@diecast/core'
import { countOf, type Attribute } from '@diecast/gltf-reader'
import { vertexFormat } from '@diecast/traits'
import type { GLTF } from '@gltf-transform/core'
import type { Target } from '../bake/target.js'
import { triangleCount } from '../bake/vertex-sets.js'
import type { Model } from '../model.js'
import type { Note } from '../note.js'
import { areQuantized, boxOf, extentOf, holds, largest, sizeOf, union } from './boxes.js'
import { shortened, wholeRange, type Fit, type Grid, type Range } from './grid.js'
import { groupBy, Groups } from './groups.js'
import {
  materialSlots,
  texturesOf,
  uvsOf,
  type TextureInfo,
  type TextureTransform,
} from './materials.js'
import type { Obstacles } from './obstacles.js'

/** UVs that repeat a texture more often than this get more bits than were asked for. */
const MOST_REPEATS = 16

/** Stores 0 to 1 as it is, so there is nothing to undo. */
export const UNIT_SQUARE: Grid = {
  ...wholeRange('unorm16'),
  origin: [0, 0],
  step: [1 / 65535, 1 / 65535],
}

/** One UV set of one primitive. */
interface Use {
  readonly mesh: number
  readonly primitive: GLTF.IMeshPrimitive
  readonly semantic: string
  /** Absent if a texture reads a set that the primitive lacks. */
  readonly attribute?: Attribute
  readonly readers: readonly Reader[]
}

/** The textures of one material that read one UV set. */
interface Reader {
  readonly material: GLTF.IMaterial
  readonly textures: readonly TextureInfo[]
}

/** UVs that need one grid, since they share a material or an accessor. */
interface Chart {
  readonly attributes: readonly Attribute[]
  readonly readers: readonly Reader[]
  readonly obstacle?: string
}

/** The fits of each primitive's UV sets, for those that have one. */
export function fitUvs(
  model: Model,
  { channels, quantize }: Target,
  obstacles: Obstacles,
  note: Note,
): Map<GLTF.IMeshPrimitive, Map<string, Fit>> {
  const fits = new Map<GLTF.IMeshPrimitive, Map<string, Fit>>()
  const named = channels.get('uv')
  if (!quantize && (named ?? 'float32x2') === 'float32x2') return fits

  for (const uses of groupUses(model)) {
    const format = uses[0].semantic === 'TEXCOORD_0' ? named : undefined
    if (format ? format === 'float32x2' : !quantize) continue
    if (format && uses.every(({ primitive }) => triangleCount(model.json, primitive) === 0))
      continue
    const chart = chartOf(uses, obstacles)
    if (chart.attributes.length === 0) continue
    const fit = format ? fitToFormat(chart, format, note) : fitToBits(chart, quantize!.uv, note)
    if (!fit) continue
    for (const { primitive, semantic } of uses)
      fits.set(primitive, (fits.get(primitive) ?? new Map<string, Fit>()).set(semantic, fit))
  }
  return fits
}

function groupUses({ json, accessors }: Model): Use[][] {
  const readersOf = (json.materials ?? []).map((material) => {
    const sets = [...groupBy(texturesOf(material), uvsOf)]
    return new Map(sets.map(([semantic, textures]) => [semantic, { material, textures }]))
  })
  const uses: Use[] = []
  const groups = new Groups<Use | Reader | string>()
  json.meshes?.forEach(({ primitives }, mesh) => {
    for (const primitive of primitives) {
      const read = materialSlots(primitive).map(({ material }) => readersOf[material])
      const given = Object.keys(primitive.attributes).filter((name) => name.startsWith('TEXCOORD_'))
      for (const semantic of new Set([...given, ...read.flatMap((each) => [...each.keys()])])) {
        const accessor = primitive.attributes[semantic]
        const readers = read.flatMap((each) => each.get(semantic) ?? [])
        const use = { mesh, primitive, semantic, attribute: accessors.get(accessor), readers }
        uses.push(use)
        if (use.attribute) groups.join(`${semantic} ${accessor}`, use)
        for (const reader of readers) groups.join(reader, use)
      }
    }
  })
  return groups.split(uses, (use) => use)
}

function chartOf(uses: Use[], obstacles: Obstacles): Chart {
  const given = new Set(uses.flatMap(({ attribute }) => attribute ?? []))
  const attributes = [...given].filter((each) => countOf(each) > 0)
  const readers = [...new Set(uses.flatMap((use) => use.readers))]
  const findObstacle = (): string | undefined => {
    if (readers.length === 0) return 'no texture reads them'
    if (uses.some(({ attribute }) => !attribute)) return 'a primitive with their material has none'
    if (!attributes.every((each) => each.type === 'VEC2' && Number.isFinite(extentOf(boxOf(each)))))
      return 'they are not all pairs of finite numbers'
    return uses.map(({ mesh, primitive }) => obstacles.toUvs(mesh, primitive)).find(Boolean)
  }
  const reason = findObstacle()
  return { attributes, readers, obstacle: reason && `the UVs cannot be scaled, as ${reason}` }
}

function fitToFormat(chart: Chart, format: VertexFormat, note: Note): Fit | undefined {
  const { type } = vertexFormat(format)
  if (holds(type, chart.attributes)) return undefined
  if (chart.obstacle) return { why: chart.obstacle }
  note(`scaled UVs to fit ${format}; KHR_texture_transform scales them back`)
  return gridOver(chart, wholeRange(type))
}

function fitToBits(chart: Chart, bits: number, note: Note): Fit {
  const { attributes, readers, obstacle } = chart
  if (areQuantized(attributes, 2 ** bits - 1)) return {}
  if (obstacle) {
    const inSquare = attributes.every(({ type }) => type === 'VEC2') && holds('unorm16', attributes)
    return inSquare ? UNIT_SQUARE : { why: obstacle }
  }
  const size = sizeOf(union(attributes.map(boxOf)))
  const repeats = largest(
    transformsOf(readers).flatMap((each) =>
      size.map((side, axis) => side * Math.abs(Number(each?.scale?.[axis] ?? 1))),
    ),
  )
  const needed = bits + Math.max(0, Math.ceil(Math.log2(repeats / MOST_REPEATS)))
  if (!(needed <= 16)) return { why: 'the UVs repeat a texture too often for 16 bits' }
  if (needed > bits)
    note(`UVs that repeat a texture over ${MOST_REPEATS} times have more than ${bits} bits`)
  return gridOver(chart, { type: 'unorm16', min: 0, max: 2 ** needed - 1 })
}

function transformsOf(readers: readonly Reader[]): (TextureTransform | undefined)[] {
  return readers.flatMap(({ textures }) =>
    textures.map(({ extensions }) => extensions?.KHR_texture_transform),
  )
}

/** Each step is positive, so tangents that follow the UVs point as they did. */
function gridOver({ attributes, readers }: Chart, range: Range): Grid {
  const box = union(attributes.map(boxOf))
  // Renderers differ on an uneven scale with a rotation, and it would skew anisotropy.
  const even =
    transformsOf(readers).some((each) => each?.rotation) ||
    readers.some(({ material }) => material.extensions?.KHR_materials_anisotropy)
  const step = sizeOf(box).map((side) => {
    const length = (even ? 0 : side) || extentOf(box) || 1
    return length / (range.max - range.min)
  })
  const origin = box.low.map((low, axis) => shortened(low - range.min * step[axis]))
  return { ...range, origin, step }
}
