import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import type { GLTF, TypedArray } from '@gltf-transform/core'
import { picked } from '../bake/attributes.js'
import type { BakedSet } from '../bake/bake-set.js'
import type { Target } from '../bake/target.js'
import { isOctahedral, type Attributes } from '../model.js'
import { FirstWritten } from './first-written.js'
import { boundsOf, bytesOf, interleave, nonZeroRows, paddedSizeOf, rowSizeOf } from './rows.js'
import { stringifyJson } from './stringify-json.js'
import { INDEX_BUFFER, VERTEX_BUFFER, type ViewPool } from './view-pool.js'

/** The longest stride that glTF allows. */
const MAX_STRIDE = 252

const COMPONENT_TYPES: Record<string, GLTF.AccessorComponentType> = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
}

export interface WrittenGeometry {
  /** They name the pool's views. */
  readonly accessors: GLTF.IAccessor[]
  /** The accessor of each attribute, in each group that it was written in. */
  readonly placed: ReadonlyMap<Attributes, Map<string, GLTF.IAccessor>>
}

type Entry = readonly [semantic: string, attribute: Attribute]

/** Whether equal data is stored once. */
export function sharesData({ prune, compress }: Target): boolean {
  return prune || compress
}

/**
 * Puts the new geometry in the pool. Vertices are interleaved, unless they are to be compressed:
 * then each attribute joins the like of it from every mesh.
 */
export function writeGeometry(
  baked: readonly BakedSet[],
  pool: ViewPool,
  target: Target,
): WrittenGeometry {
  const accessors = new Map<unknown, GLTF.IAccessor>()
  const placed = new Map<Attributes, Map<string, GLTF.IAccessor>>()
  const place = (group: Attributes, key: string, accessor: GLTF.IAccessor): void => {
    const identity = sharesData(target) ? stringifyJson(accessor) : accessor
    if (!accessors.has(identity)) accessors.set(identity, accessor)
    placed.get(group)!.set(key, accessors.get(identity)!)
  }

  // Points and lines come last, to use what triangles with the same accessors have written.
  const firstWritten = new FirstWritten()

  const addVertices = (group: Attributes, morph: boolean, borrows: boolean): void => {
    // The keys go in first, so that they keep their order.
    placed.set(group, new Map([...group.keys()].map((key) => [key, undefined as never])))
    const dense: Entry[] = []
    for (const [semantic, attribute] of group) {
      const rows = morph ? sparseRows(attribute, sharesData(target)) : undefined
      const borrowed = borrows && firstWritten.holding(semantic, attribute)
      if (borrowed) place(group, semantic, borrowed)
      else if (!rows && attribute.array.length > 0) dense.push([semantic, attribute])
      else place(group, semantic, sparseAccessor(semantic, attribute, rows, pool))
    }
    for (const stream of streamsOf(dense, target.compress ? 0 : MAX_STRIDE)) {
      const names = stream.map(([semantic]) => semantic.replace(/_\d+$/, ''))
      const role = sharesData(target) ? `${morph} ${names.join()}` : `stream ${pool.views.length}`
      writeStream(stream, role, pool).forEach((accessor, i) => {
        place(group, stream[i][0], accessor)
        firstWritten.add(...stream[i], accessor)
      })
    }
  }

  const inOrder = [true, false].flatMap((kind) => baked.filter(({ set }) => set.triangles === kind))
  for (const { set, attributes, targets, indices, freeCorners } of inOrder) {
    addVertices(attributes, false, !set.triangles)
    for (const each of targets) addVertices(each, true, !set.triangles)
    placed.set(indices, new Map())
    // meshopt's codec for triangles may start each at another corner.
    const mode = target.compress && freeCorners ? 'TRIANGLES' : 'INDICES'
    for (const [key, attribute] of indices) {
      const borrowed = set.triangles ? undefined : firstWritten.holding('indices', attribute)
      const accessor = borrowed ?? writeIndices(attribute, mode, target.compress, pool)
      place(indices, key, accessor)
      if (mode === 'INDICES') firstWritten.add('indices', attribute, accessor)
    }
  }
  return { accessors: [...accessors.values()], placed }
}

function accessorOf(semantic: string, attribute: Attribute): GLTF.IAccessor {
  const { array, type, normalized, origin } = attribute
  return {
    componentType: componentTypeOf(array),
    normalized: normalized || undefined,
    count: countOf(attribute),
    type: isOctahedral(attribute) ? attribute.octahedral : type,
    ...(semantic === 'POSITION' && boundsOf(array, WIDTHS[type])),
    name: origin?.name,
    extras: origin?.extras,
  }
}

function componentTypeOf(array: TypedArray): GLTF.AccessorComponentType {
  return COMPONENT_TYPES[array[Symbol.toStringTag]]
}

/** As few streams as have strides within the limit. */
function streamsOf(entries: Entry[], limit: number): Entry[][] {
  const streams: Entry[][] = []
  let stride = Infinity
  for (const entry of entries) {
    const size = paddedSizeOf(entry[1])
    if (stride + size > limit) {
      streams.push([])
      stride = 0
    }
    streams.at(-1)!.push(entry)
    stride += size
  }
  return streams
}

function writeStream(stream: Entry[], role: string, pool: ViewPool): GLTF.IAccessor[] {
  const { bytes, stride, offsets } = interleave(stream.map(([, attribute]) => attribute))
  const filter = isOctahedral(stream[0][1]) ? 'OCTAHEDRAL' : undefined
  const kind = { role, stride, target: VERTEX_BUFFER, mode: 'ATTRIBUTES', filter } as const
  const { bufferView, byteOffset = 0 } = pool.add(kind, bytes)
  return stream.map((entry, i) => ({
    bufferView,
    byteOffset: byteOffset + offsets[i],
    ...accessorOf(...entry),
  }))
}

/** meshopt has no codec for indices in bytes. */
function writeIndices(
  attribute: Attribute,
  mode: 'TRIANGLES' | 'INDICES',
  compress: boolean,
  pool: ViewPool,
): GLTF.IAccessor {
  const widen = compress && attribute.array.BYTES_PER_ELEMENT === 1
  const array = widen ? new Uint16Array(attribute.array) : attribute.array
  const accessor = accessorOf('', { ...attribute, array })
  if (array.length === 0) return accessor
  const stride = array.BYTES_PER_ELEMENT
  const kind = { role: 'indices', stride, target: INDEX_BUFFER, mode } as const
  return { ...pool.add(kind, bytesOf(array)), ...accessor }
}

/** The rows to store, if a morph target's attribute was sparse, or has nothing to store. */
function sparseRows(attribute: Attribute, dropZeros: boolean): Uint32Array | undefined {
  const { origin, array, type } = attribute
  const hadNoView = origin?.bufferView === undefined
  if (hadNoView && origin?.sparse) return nonZeroRows(array, WIDTHS[type])
  return (hadNoView || dropZeros) && !array.some(Boolean) ? new Uint32Array() : undefined
}

function sparseAccessor(
  semantic: string,
  attribute: Attribute,
  rows: Uint32Array | undefined,
  pool: ViewPool,
): GLTF.IAccessor {
  const accessor = accessorOf(semantic, attribute)
  if (!rows?.length) return accessor
  const places = rows.at(-1)! < 65536 ? new Uint16Array(rows) : rows.slice()
  const indices = pool.add(
    { role: 'sparse indices', stride: places.BYTES_PER_ELEMENT, mode: 'INDICES' },
    bytesOf(places),
  )
  const values = pool.add(
    {
      role: `sparse ${semantic} ${accessor.componentType}`,
      stride: rowSizeOf(attribute),
      mode: 'ATTRIBUTES',
    },
    bytesOf(picked(attribute, rows).array),
  )
  const componentType = componentTypeOf(places)
  const sparse = { count: rows.length, indices: { ...indices, componentType }, values }
  return { ...accessor, sparse }
}
