import { WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { Document, Format, GLB_BUFFER, Logger, NodeIO, type GLTF } from '@gltf-transform/core'
import { toAccessor } from '../bake/attributes.js'
import type { BakedSet } from '../bake/bake-set.js'
import type { Attributes } from '../model.js'

/** The longest stride that glTF allows. */
const MAX_STRIDE = 252

export interface WrittenGeometry {
  readonly accessors: GLTF.IAccessor[]
  readonly bufferViews: GLTF.IBufferView[]
  readonly bytes: Uint8Array
  /** The accessor of each attribute, in each group that it was written in. */
  readonly placed: ReadonlyMap<Attributes, Map<string, GLTF.IAccessor>>
}

/**
 * Has glTF-Transform write the new geometry as a file of its own. It interleaves the attributes of
 * each primitive, so each vertex stream goes in as one.
 */
export async function writeGeometry(baked: readonly BakedSet[]): Promise<WrittenGeometry> {
  const document = new Document()
  document.createBuffer()
  const mesh = document.createMesh()
  const finders: [Attributes, string, (primitives: GLTF.IMeshPrimitive[]) => number][] = []
  let added = 0

  const addVertices = (attributes: Attributes, morph: boolean): void => {
    for (const stream of streamsOf(attributes)) {
      const primitive = document.createPrimitive()
      const number = added++
      mesh.addPrimitive(primitive)
      stream.forEach(([semantic, attribute], i) => {
        // The writer gives bounds to POSITION, and cares for no other name.
        const alias = semantic === 'POSITION' ? semantic : `_${i}`
        const accessor = toAccessor(attribute, document)
        if (morph && staysSparse(attribute)) accessor.setSparse(true)
        primitive.setAttribute(alias, accessor)
        finders.push([attributes, semantic, (written) => written[number].attributes[alias]])
      })
    }
  }

  for (const { attributes, targets, indices } of baked) {
    addVertices(attributes, false)
    for (const target of targets) addVertices(target, true)
    for (const [key, attribute] of indices) {
      const number = added++
      mesh.addPrimitive(document.createPrimitive().setIndices(toAccessor(attribute, document)))
      finders.push([indices, key, (written) => written[number].indices!])
    }
  }

  const io = new NodeIO().setLogger(new Logger(Logger.Verbosity.SILENT))
  const { json, resources } = await io.writeJSON(document, { format: Format.GLB })
  const { accessors = [], bufferViews = [] } = json
  const placed = new Map<Attributes, Map<string, GLTF.IAccessor>>()
  for (const [group, key, find] of finders) {
    const accessor = accessors[find(json.meshes![0].primitives)]
    const { name, extras } = group.get(key)?.origin ?? {}
    Object.assign(accessor, { name, extras })
    placed.set(group, (placed.get(group) ?? new Map<string, GLTF.IAccessor>()).set(key, accessor))
  }
  return { accessors, bufferViews, bytes: resources[GLB_BUFFER] ?? new Uint8Array(), placed }
}

/** One stream, unless the attributes are too many for one stride. */
function streamsOf(attributes: Attributes): [string, Attribute][][] {
  const streams: [string, Attribute][][] = []
  let stride = Infinity
  for (const [semantic, attribute] of attributes) {
    const size = 4 * Math.ceil((WIDTHS[attribute.type] * attribute.array.BYTES_PER_ELEMENT) / 4)
    if (stride + size > MAX_STRIDE) {
      streams.push([])
      stride = 0
    }
    streams.at(-1)?.push([semantic, attribute])
    stride += size
  }
  return streams
}

/** glTF-Transform writes normalised sparse values wrongly, so those go dense. */
function staysSparse({ origin, normalized, array }: Attribute): boolean {
  const mostlyZero = origin?.bufferView === undefined && (origin?.sparse || !array.some(Boolean))
  return Boolean(mostlyZero) && !normalized
}
