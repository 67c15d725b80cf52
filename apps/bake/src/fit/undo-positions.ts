import type { GLTF } from '@gltf-transform/core'
import type { Model } from '../model.js'
import { channelsByOwner, retarget, type Channel } from './channels.js'
import { FloatAccessors } from './float-accessors.js'
import { isGrid, scaleOf, type Fit, type Grid } from './grid.js'
import { compose, IDENTITY, localMatrix, multiply, transform, type Matrix } from './placement.js'

interface Instancing {
  attributes: { TRANSLATION?: number; ROTATION?: number; SCALE?: number }
}

/**
 * Scales each fitted mesh back, in its skin, its instances or its node. With `mayEditNodes` a node
 * that nothing else depends on does that itself, and needs no child.
 */
export function undoPositions(
  model: Model,
  fits: ReadonlyMap<number, Fit>,
  mayEditNodes: boolean,
): Model {
  const { nodes = [], skins = [] } = model.json
  const accessors = new FloatAccessors(model)
  const channels = channelsByOwner(model.json)
  const joints = new Set(skins.flatMap(({ joints, skeleton }) => [skeleton].concat(joints)))
  const skinGrids = new Map<number, Grid>()
  const instanced = new Map<string, Instancing['attributes']>()

  for (const [i, node] of [...nodes.entries()]) {
    const grid = fits.get(node.mesh ?? -1)
    if (!isGrid(grid)) continue
    const instancing = node.extensions?.EXT_mesh_gpu_instancing as Instancing | undefined
    const animated = channels.get(`/nodes/${i}`) ?? []
    if (node.skin !== undefined) skinGrids.set(node.skin, grid)
    else if (instancing && Object.keys(instancing.attributes).length > 0) {
      const key = JSON.stringify([instancing.attributes, grid])
      if (!instanced.has(key)) instanced.set(key, undoInInstances(instancing, grid, accessors))
      instancing.attributes = { ...instanced.get(key) }
    } else if (mayEditNodes && isPlain(node) && !joints.has(i) && animated.every(isWeights)) {
      undoInNode(node, grid)
    } else undoInChild(nodes, node, grid, animated)
  }
  for (const [skin, grid] of skinGrids) undoInSkin(skins[skin], grid, accessors)
  return accessors.model
}

function matrixOf(grid: Grid): Matrix {
  return compose(grid.origin, undefined, scaleOf(grid))
}

function isWeights({ property }: Channel): boolean {
  return property.startsWith('/weights')
}

/** A node with a name or extras may be moved by a program, which counts on its pivot. */
function isPlain({ name, extras, children, camera, extensions }: GLTF.INode): boolean {
  return (
    !name && !children?.length && [extras, camera, extensions].every((each) => each === undefined)
  )
}

function undoInNode(node: GLTF.INode, grid: Grid): void {
  const matrix = localMatrix(node)
  if (node.matrix) node.matrix = [...multiply(matrix, matrixOf(grid))]
  else {
    node.translation = transform(matrix, grid.origin)
    node.scale = scaleOf(grid).map((value, axis) => value * Number(node.scale?.[axis] ?? 1))
  }
}

/** Moves the mesh and its weights to a new child, which leaves the node's own transform alone. */
function undoInChild(nodes: GLTF.INode[], node: GLTF.INode, grid: Grid, animated: Channel[]): void {
  const { mesh, weights } = node
  const child =
    nodes.push({ mesh, weights, translation: [...grid.origin], scale: scaleOf(grid) }) - 1
  node.children = [...(node.children ?? []), child]
  delete node.mesh
  delete node.weights
  for (const channel of animated.filter(isWeights)) retarget(channel, child)
}

function undoInSkin(skin: GLTF.ISkin, grid: Grid, accessors: FloatAccessors): void {
  const old = skin.inverseBindMatrices
  const matrices =
    old === undefined
      ? Float32Array.from(skin.joints.flatMap(() => IDENTITY))
      : accessors.read(old).slice()
  const undo = matrixOf(grid)
  for (let at = 0; at + 16 <= matrices.length; at += 16)
    matrices.set(multiply(matrices.subarray(at, at + 16), undo), at)
  skin.inverseBindMatrices = accessors.add(matrices, 'MAT4', old)
}

function undoInInstances(
  { attributes }: Instancing,
  grid: Grid,
  accessors: FloatAccessors,
): Instancing['attributes'] {
  const { TRANSLATION, ROTATION, SCALE } = attributes
  const [moves, turns, sizes] = [TRANSLATION, ROTATION, SCALE].map((each) =>
    each === undefined ? undefined : accessors.read(each),
  )
  const count = accessors.countOf(Object.values(attributes)[0])
  accessors.reserve(6 * count)
  const [translations, scales] = [new Float32Array(3 * count), new Float32Array(3 * count)]
  const [scale] = scaleOf(grid)
  for (let i = 0, at = 0; i < count; i++, at += 3) {
    const size = sizes?.subarray(at, at + 3)
    const matrix = compose(moves?.subarray(at, at + 3), turns?.subarray(4 * i, 4 * i + 4), size)
    translations.set(transform(matrix, grid.origin), at)
    for (let axis = 0; axis < 3; axis++) scales[at + axis] = scale * (size?.[axis] ?? 1)
  }
  return {
    ...attributes,
    TRANSLATION: accessors.add(translations, 'VEC3', TRANSLATION),
    SCALE: accessors.add(scales, 'VEC3', SCALE),
  }
}
