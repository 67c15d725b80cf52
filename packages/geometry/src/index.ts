export type {
  Backend,
  Bounds,
  Layout,
  LayoutOptions,
  Mesh,
  Operand,
  VertexFormat,
} from '@diecast/core'
export type { GpuMesh, GraphicsApi, ShaderInputsOptions } from './graphics/graphics-api.js'
export type { ChannelName } from './layout/channel-info.js'
export { defineLayout } from './layout/define-layout.js'
export { Colored, Lit, NormalMapped, Textured, Translucent } from './layout/ready-layouts.js'
export { readChannel, writeChannel, type ChannelArray } from './mesh/channels.js'
export { createMesh, type MeshData } from './mesh/create-mesh.js'
export { fillChannel, type Vertex } from './mesh/fill-channel.js'
export { bounds } from './operations/bounds.js'
export { computeNormals } from './operations/compute-normals.js'
export { computeTangents } from './operations/compute-tangents.js'
export { convert } from './operations/convert.js'
export { creaseNormals, type CreaseNormalsOptions } from './operations/crease-normals.js'
export { merge } from './operations/merge.js'
export { transform } from './operations/transform.js'
export { weld, type WeldOptions } from './operations/weld.js'
export { finishShape, setXy, setXyz, startShape, type Draft } from './shaping/draft.js'
export { joinGrid, planGrids, type Grid, type GridPlan, type Placement } from './shaping/grid.js'
export type { Path } from './shaping/path.js'
export type { Point2 } from './shaping/profile.js'
export type { PointTarget, SurfaceFunction } from './shaping/surface.js'
export { MeshSource, type MeshParts } from './sources/mesh-source.js'
export { simplicialComplex, type SimplicialComplex } from './sources/simplicial-complex.js'
export type { Point3 } from './vector.js'

// Bake, the benchmark and the docs list the shapes in this order.
export { triangle, type TriangleOptions } from './shapes/triangle.js'
export { fullscreenTriangle } from './shapes/fullscreen-triangle.js'
export { plane, type PlaneOptions } from './shapes/plane.js'
export { circle, ring, type CircleOptions, type RingOptions } from './shapes/ring.js'
export { box, type BoxOptions } from './shapes/box.js'
export { roundedBox, type RoundedBoxOptions } from './shapes/rounded-box.js'
export { sphere, type SphereOptions } from './shapes/sphere.js'
export { icosphere, type IcosphereOptions } from './shapes/icosphere.js'
export { cylinder, cone, type CylinderOptions, type ConeOptions } from './shapes/cylinder.js'
export { capsule, type CapsuleOptions } from './shapes/capsule.js'
export { torus, type TorusOptions } from './shapes/torus.js'
export { torusKnot, type TorusKnotOptions } from './shapes/torus-knot.js'
export { lathe, type LatheOptions } from './shapes/lathe.js'
export { tube, type TubeOptions } from './shapes/tube.js'
export { parametric, type ParametricOptions } from './shapes/parametric.js'
