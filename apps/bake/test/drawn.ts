// What a renderer would draw of a file, worked out from the specification and none of bake's code.
import { MathUtils, type Accessor, type Primitive } from '@gltf-transform/core'
import type { InstancedMesh } from '@gltf-transform/extensions'
import { expect } from 'vitest'
import { corners, io, readGeometry, type Json } from './support.js'

export interface Pose {
  /** Puts each channel of this animation at its middle keyframe. */
  animation?: number
  /** The weight of every morph target, in place of the file's. */
  morph?: number
  variant?: number
}

/** A corner in the world. `uv` has a pair for each texture of the material, after its transform. */
export interface Corner {
  position: number[]
  normal: number[]
  uv: number[]
}

/** A point, a line or a triangle. `thickness` is its volume's, in the world. */
export interface Figure {
  corners: Corner[]
  thickness: number
}

/** By `mesh/primitive`, wherever it is placed. */
export type Drawing = Map<string, Figure[]>

type Matrix = number[]

const XYZ = [0, 1, 2]
const apply = (m: Matrix, [x, y, z]: number[], w = 1) =>
  XYZ.map((r) => m[r] * x + m[4 + r] * y + m[8 + r] * z + m[12 + r] * w)
const times = (a: Matrix, b: Matrix) =>
  [0, 4, 8, 12].flatMap((c) => [...apply(a, b.slice(c), b[c + 3]), b[c + 3]])
const trs = (t = [0, 0, 0], r = [0, 0, 0, 1], s = [1, 1, 1]): Matrix =>
  MathUtils.compose(t as never, r as never, s as never, [] as never)
const at = (accessor: Accessor | null | undefined, i: number) =>
  accessor?.getElement(i, [] as number[])
const cross = (a: number[], b: number[]) =>
  XYZ.map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3])

/** By the cofactors, which keep a normal at right angles to its surface. */
function turn(m: Matrix, normal: number[]) {
  const [x, y, z] = [0, 4, 8].map((c) => m.slice(c, c + 3))
  const turned = apply(
    [...cross(y, z), 0, ...cross(z, x), 0, ...cross(x, y), 0, 0, 0, 0, 1],
    normal,
  )
  const length = Math.hypot(...turned) || 1
  return turned.map((value) => value / length)
}

function texturesIn(value: Json): Json[] {
  if (typeof value !== 'object' || value === null) return []
  if ('index' in value) return [value]
  return Object.keys(value)
    .sort()
    .flatMap((key) => (key === 'extras' ? [] : texturesIn(value[key])))
}

/** Reads a GLB's bytes or a path, compressed or not. */
export async function drawn(source: Uint8Array | string, pose: Pose = {}): Promise<Drawing> {
  const file = await (typeof source === 'string' ? io.readAsJSON(source) : io.binaryToJSON(source))
  const json: Json = file.json
  const root = (await readGeometry(source)).getRoot()

  for (const { sampler, target } of json.animations?.[pose.animation!]?.channels ?? []) {
    const keys = root.listAnimations()[pose.animation!].listSamplers()[sampler]
    const [frames, output] = [keys.getInput()!.getCount(), keys.getOutput()!]
    const cubic = keys.getInterpolation() === 'CUBICSPLINE'
    const size = output.getCount() / frames / (cubic ? 3 : 1)
    const first = size * (cubic ? 3 * (frames >> 1) + 1 : frames >> 1)
    const value = Array.from({ length: size }, (_, i) => at(output, first + i)!).flat()
    const pointer = target.extensions?.KHR_animation_pointer?.pointer
    const path: string[] = pointer?.split('/').slice(1) ?? ['nodes', target.node, target.path]
    const owner = path.slice(0, -1).reduce((parent, key) => parent?.[key], json)
    const key = path.at(-1)!
    if (owner) owner[key] = value.length > 1 || key === 'weights' ? value : value[0]
  }

  const nodes: Json[] = json.nodes ?? []
  const parents = new Map(
    nodes.flatMap(({ children = [] }, i) => children.map((c: number) => [c, i])),
  )
  const worldOf = (i: number): Matrix => {
    const local = nodes[i].matrix ?? trs(nodes[i].translation, nodes[i].rotation, nodes[i].scale)
    return parents.has(i) ? times(worldOf(parents.get(i) as number), local) : local
  }

  const drawing: Drawing = new Map()
  for (const [i, node] of nodes.entries()) {
    if (node.mesh === undefined) continue
    const world = worldOf(i)
    const binds = root.listSkins()[node.skin]?.getInverseBindMatrices()
    const joints: Matrix[] | undefined = json.skins?.[node.skin]?.joints.map(
      (joint: number, j: number) => times(worldOf(joint), at(binds, j) ?? trs()),
    )
    const batch = root.listNodes()[i].getExtension<InstancedMesh>('EXT_mesh_gpu_instancing')
    const placements = Array.from(
      { length: batch?.listAttributes()[0].getCount() ?? 1 },
      (_, n) => {
        const [t, r, s] = ['TRANSLATION', 'ROTATION', 'SCALE'].map((name) =>
          at(batch?.getAttribute(name), n),
        )
        return times(world, trs(t, r, s))
      },
    )
    const mesh = json.meshes[node.mesh]
    for (const [p, primitive] of root.listMeshes()[node.mesh].listPrimitives().entries()) {
      if (!primitive.getAttribute('POSITION')) continue
      const { extensions } = mesh.primitives[p]
      const mapping = extensions?.KHR_materials_variants?.mappings.find(({ variants }: Json) =>
        variants.includes(pose.variant),
      )
      const material = json.materials?.[(mapping ?? mesh.primitives[p]).material]
      const weights = primitive
        .listTargets()
        .map((_, t) => pose.morph ?? (node.weights ?? mesh.weights)?.[t] ?? 0)
      const thickness = material?.extensions?.KHR_materials_volume?.thicknessFactor ?? 0
      const figures = placements.flatMap((matrix) =>
        assemble(primitive, cornersOf(primitive, material, weights, matrix, joints)).map(
          (each) => ({
            corners: each,
            thickness: thickness * Math.hypot(...world.slice(0, 3)),
          }),
        ),
      )
      const key = `${node.mesh}/${p}`
      drawing.set(key, (drawing.get(key) ?? []).concat(figures))
    }
  }
  return drawing
}

function cornersOf(
  primitive: Primitive,
  material: Json,
  weights: number[],
  placement: Matrix,
  joints?: Matrix[],
): Corner[] {
  const morphed = (semantic: string) => {
    if (!primitive.getAttribute(semantic)) return undefined
    const values = corners(primitive, semantic)
    primitive.listTargets().forEach((target, t) => {
      if (!weights[t] || !target.getAttribute(semantic)) return
      corners(primitive, semantic, t).forEach((delta, c) =>
        delta.forEach((value, axis) => (values[c][axis] += weights[t] * value)),
      )
    })
    return values
  }
  const influences = primitive
    .listSemantics()
    .filter((semantic) => joints && semantic.startsWith('JOINTS_'))
    .map((semantic) => [morphed(semantic)!, morphed(semantic.replace('JOINTS', 'WEIGHTS'))!])
  const matrixAt = (c: number) => {
    if (influences.length === 0) return placement
    const blend = Array<number>(16).fill(0)
    for (const [numbers, shares] of influences) {
      for (const [k, share] of shares[c].entries())
        if (share) joints![numbers[c][k]].forEach((value, i) => (blend[i] += share * value))
    }
    // Weights that do not add up to 1 leave a w that is not 1, which the GPU divides by.
    return blend.map((value) => value / (blend[15] || 1))
  }
  const lookups = texturesIn(material).map(({ texCoord = 0, extensions }) => {
    const transform = extensions?.KHR_texture_transform ?? {}
    const { offset = [0, 0], scale = [1, 1], rotation = 0 } = transform
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
    const uvs = morphed(`TEXCOORD_${transform.texCoord ?? texCoord}`)
    return (c: number) => {
      const [u, v] = (uvs?.[c] ?? [0, 0]).map((value, axis) => value * scale[axis])
      return [offset[0] + cos * u + sin * v, offset[1] - sin * u + cos * v]
    }
  })
  const normals = morphed('NORMAL')
  return morphed('POSITION')!.map((position, c) => {
    const matrix = matrixAt(c)
    return {
      position: apply(matrix, position),
      normal: normals ? turn(matrix, normals[c]) : [],
      uv: lookups.flatMap((lookup) => lookup(c)),
    }
  })
}

/** Strips and fans of triangles are lists by now. */
function assemble(primitive: Primitive, all: Corner[]): Corner[][] {
  const mode = primitive.getMode()
  if (mode === 2) return all.map((corner, i) => [corner, all[(i + 1) % all.length]])
  if (mode === 3) return all.slice(1).map((corner, i) => [all[i], corner])
  const size = Math.min(mode + 1, 3)
  return Array.from({ length: Math.floor(all.length / size) }, (_, i) =>
    all.slice(size * i, size * (i + 1)),
  )
}

/** The longest side of the box around all that is drawn. */
export function extentOf(drawing: Drawing) {
  const points = [...drawing.values()].flat().flatMap((figure) => figure.corners)
  const end = (pick: typeof Math.min, axis: number) =>
    points.reduce(
      (best, { position }) => pick(best, position[axis]),
      points[0]?.position[axis] ?? 0,
    )
  return Math.max(...XYZ.map((axis) => end(Math.max, axis) - end(Math.min, axis)))
}

/** For each component. `position` is a share of the drawing's extent. */
export interface Tolerance {
  position: number
  uv: number
  /** Normals are compared only if this is given, and where both files have them. */
  normal?: number
}

/**
 * Each figure of one drawing that the other lacks, in any order and from any first corner.
 * A triangle with no area to speak of draws nothing, so it may go.
 */
export function differences(before: Drawing, after: Drawing, tolerance: Tolerance): string[] {
  const reach = tolerance.position * extentOf(before) || 1e-9
  const near = (a: number[], b: number[], within: number) =>
    a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= within)
  const sameCorner = (a: Corner, b: Corner) =>
    near(a.position, b.position, reach) &&
    near(a.uv, b.uv, tolerance.uv) &&
    (!a.normal.length || !b.normal.length || near(a.normal, b.normal, tolerance.normal ?? Infinity))
  const same = (a: Figure, b: Figure) =>
    a.corners.length === b.corners.length &&
    Math.abs(a.thickness - b.thickness) <= 1e-5 * a.thickness &&
    a.corners.some((_, shift, { length }) =>
      a.corners.every((corner, i) => sameCorner(corner, b.corners[(i + shift) % length])),
    )
  const collapsed = ({ corners: [a, b, c] }: Figure) =>
    c &&
    [
      [a, b],
      [b, c],
      [c, a],
    ].some(([p, q]) => near(p.position, q.position, 2 * reach))
  const cellOf = ({ corners: all }: Figure, nudge: number[]) =>
    XYZ.map((axis) => {
      const middle = all.reduce((sum, { position }) => sum + position[axis], 0) / all.length
      return Math.floor(middle / (2 * reach) + nudge[axis])
    }).join()
  const nudges = Array.from({ length: 8 }, (_, i) => XYZ.map((axis) => ((i >> axis) & 1) - 0.5))

  const lacking = (these: Figure[], those: Figure[]) => {
    const cells = new Map<string, Figure[]>()
    for (const figure of those) {
      const cell = cellOf(figure, [0, 0, 0])
      if (!cells.get(cell)?.push(figure)) cells.set(cell, [figure])
    }
    return these.filter(
      (a) => !nudges.some((nudge) => cells.get(cellOf(a, nudge))?.some((b) => same(a, b))),
    )
  }
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    const [old, now] = [before.get(key) ?? [], after.get(key) ?? []]
    const lost = lacking(old, now).filter((figure) => !collapsed(figure))
    // A file that drops every triangle of a primitive has to leave it something.
    const gained = lacking(now, old).filter((figure) => !collapsed(figure))
    return [
      ...(now.length > old.length ? [`${key} draws ${now.length}, not ${old.length}`] : []),
      ...lost.map((figure) => `${key} lost ${JSON.stringify(figure)}`),
      ...gained.map((figure) => `${key} gained ${JSON.stringify(figure)}`),
    ]
  })
}

/** Checks that two files, each a path or a GLB's bytes, draw the same in each pose. */
export async function expectSameDrawing(
  before: Uint8Array | string,
  after: Uint8Array | string,
  tolerance: Tolerance,
  poses: Pose[] = [{}],
) {
  for (const pose of poses) {
    const found = differences(await drawn(before, pose), await drawn(after, pose), tolerance)
    expect(found.slice(0, 3), JSON.stringify(pose)).toEqual([])
  }
}
