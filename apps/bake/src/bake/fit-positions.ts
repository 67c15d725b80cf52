import { DiecastError, type Bounds } from '@diecast/core'
import { bounds, readChannel } from '@diecast/geometry'
import { meshLabel, type Attribute } from '@diecast/gltf-reader'
import { numberFormats, vertexFormat } from '@diecast/traits'
import type { GLTF } from '@gltf-transform/core'
import { isKnown } from '../extensions/known.js'
import { findUses } from '../extensions/uses.js'
import { walk } from '../json-walk.js'
import type { Model } from '../model.js'
import type { Note } from '../note.js'
import { floatMesh, isStoredAs, isWhole } from './reformat.js'
import type { Target } from './target.js'
import { triangleCount } from './vertex-sets.js'

/** A position is stored as (position − translation) / scale, and a node undoes that. */
export interface Fit {
  readonly translation: number[]
  readonly scale: number
  /** Whether the stored values are whole numbers. */
  readonly whole: boolean
}

/** A mesh that spans less of a format's range than this would lose over two bits to no purpose. */
const LEAST_SHARE = 1 / 4

/** For each mesh, how to bring its positions into a narrow format's range, if they need it. */
export function planFits(model: Model, target: Target, note: Note): (Fit | undefined)[] {
  const { json } = model
  const format = target.channels.get('position') ?? 'float32x3'
  if (format === 'float32x3') return []
  const { max, min: least } = numberFormats[vertexFormat(format).type]
  const min = Math.max(least, -max)
  const boxes = new Map<Attribute, Bounds>()
  const users = nodesByMesh(json)
  const claimed = meshesInExtensions(json)

  return (json.meshes ?? []).map(({ primitives }, mesh) => {
    const positions = primitives
      .filter((primitive) => triangleCount(json, primitive) > 0)
      .map(({ attributes }) => model.accessors.get(attributes.POSITION)!)
    if (positions.every((each) => isStoredAs('position', each, format))) return undefined
    for (const each of positions) {
      if (!boxes.has(each)) boxes.set(each, bounds(floatMesh('position', each), target.backend))
    }
    const [low, high] = union(positions.map((each) => boxes.get(each)!))
    const extent = Math.max(...high.map((value, axis) => value - low[axis]))
    const inRange = Math.min(...low) >= least && Math.max(...high) <= max
    if (inRange && !isWhole(format) && extent >= LEAST_SHARE * (max - min)) return undefined

    const obstacle = claimed.get(mesh) ?? obstacleToScaling(json, mesh, users[mesh])
    if (obstacle && inRange) {
      note(
        `${meshLabel(json, mesh)} uses little of ${format}'s range, and is not scaled to fit: ${obstacle}`,
      )
      return undefined
    }
    if (obstacle) {
      throw new DiecastError(
        'value-out-of-range',
        `${meshLabel(json, mesh)}: positions run from ${round(Math.min(...low))} to ` +
          `${round(Math.max(...high))}, but ${format} holds ${least} to ${max}, and no node can ` +
          `scale them back, as ${obstacle}; use position:float32x3`,
      )
    }
    note(`scaled positions to fit ${format}; a new child node holds the mesh and scales it back`)
    const scale = extent / (max - min) || 1
    const translation = low.map((value, axis) => (value + high[axis] - (min + max) * scale) / 2)
    return { translation, scale, whole: isWhole(format) }
  })
}

export function fitted(attribute: Attribute, { translation, scale, whole }: Fit): Attribute {
  const array = readChannel(floatMesh('position', attribute), 'position')
  // In doubles, since a mesh far from the origin would lose its detail in float32.
  for (let i = 0; i < array.length; i++) {
    const value = (array[i] - translation[i % 3]) / scale
    array[i] = whole ? Math.round(value) : value
  }
  return { ...attribute, array, normalized: false }
}

/** Moves each fitted mesh to a new child, which leaves its node's transform and animation alone. */
export function addFittingNodes(
  { nodes = [] }: GLTF.IGLTF,
  fits: readonly (Fit | undefined)[],
): void {
  for (const node of [...nodes]) {
    const fit = node.mesh === undefined ? undefined : fits[node.mesh]
    if (!fit) continue
    const { translation, scale } = fit
    node.children = [...(node.children ?? []), nodes.length]
    nodes.push({ mesh: node.mesh, translation, scale: [scale, scale, scale] })
    delete node.mesh
  }
}

function nodesByMesh({ meshes = [], nodes = [] }: GLTF.IGLTF): GLTF.INode[][] {
  const users = meshes.map((): GLTF.INode[] => [])
  for (const node of nodes) if (node.mesh !== undefined) users[node.mesh].push(node)
  return users
}

/** The meshes that an unknown extension seems to use apart from any node, as a collider does. */
function meshesInExtensions(json: GLTF.IGLTF): Map<unknown, string> {
  const claimed = new Map<unknown, string>()
  for (const { name, payload } of findUses(json).filter((use) => !isKnown(use.name))) {
    for (const [key, value] of walk(payload)) {
      if (/mesh/i.test(key)) for (const mesh of [value].flat()) claimed.set(mesh, `${name} uses it`)
    }
  }
  return claimed
}

function obstacleToScaling(
  json: GLTF.IGLTF,
  mesh: number,
  nodes: GLTF.INode[],
): string | undefined {
  const { primitives } = json.meshes![mesh]
  if (nodes.length === 0) return 'no node holds it'
  if (nodes.some(({ skin }) => skin !== undefined)) return 'it is skinned'
  if (primitives.some(({ targets }) => targets?.length)) return 'it has morph targets'
  if (primitives.some((each) => triangleCount(json, each) === 0)) return 'it has points or lines'
  // These measure in the mesh's own units, or expect the mesh on their own node.
  const bound = ['EXT_mesh_gpu_instancing', 'KHR_materials_volume', 'MSFT_lod']
  const materials = primitives.map(({ material }) => json.materials?.[material ?? -1])
  const extension = [json.meshes![mesh], ...nodes, ...primitives, ...materials]
    .flatMap((owner) => Object.keys(owner?.extensions ?? {}))
    .find((name) => bound.includes(name) || !isKnown(name))
  return extension && `it uses ${extension}`
}

function union(boxes: Bounds[]): [low: number[], high: number[]] {
  return [
    [0, 1, 2].map((axis) => boxes.reduce((low, { min }) => Math.min(low, min[axis]), Infinity)),
    [0, 1, 2].map((axis) => boxes.reduce((high, { max }) => Math.max(high, max[axis]), -Infinity)),
  ]
}

function round(value: number): number {
  return Number(value.toPrecision(4))
}
