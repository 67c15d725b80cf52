import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { finishShape, setXy, setXyz, startShape } from './draft.js'
import { joinGrid } from './grid.js'

/** As in three.js's `BoxGeometry`. Each defaults to 1. */
export interface BoxOptions {
  readonly width?: number
  readonly height?: number
  readonly depth?: number
  readonly widthSegments?: number
  readonly heightSegments?: number
  readonly depthSegments?: number
}

const Options = /* @__PURE__ */ defineConfig('box', {
  width: 1,
  height: 1,
  depth: 1,
  widthSegments: 1,
  heightSegments: 1,
  depthSegments: 1,
})

const resolve = constexpr((options?: BoxOptions) => {
  const { width, height, depth, widthSegments, heightSegments, depthSegments } = configure(
    Options,
    options,
  )
  checkSize('width', width)
  checkSize('height', height)
  checkSize('depth', depth)
  checkSegments('widthSegments', widthSegments, 1)
  checkSegments('heightSegments', heightSegments, 1)
  checkSegments('depthSegments', depthSegments, 1)

  // Each face's axes as seen from outside, in three.js's order: +x, −x, +y, −y, +z, −z.
  const sides = { columns: depthSegments, rows: heightSegments }
  const lids = { columns: widthSegments, rows: depthSegments }
  const ends = { columns: widthSegments, rows: heightSegments }
  const faces = [
    { out: [1, 0, 0], right: [0, 0, -1], down: [0, -1, 0], ...sides },
    { out: [-1, 0, 0], right: [0, 0, 1], down: [0, -1, 0], ...sides },
    { out: [0, 1, 0], right: [1, 0, 0], down: [0, 0, 1], ...lids },
    { out: [0, -1, 0], right: [1, 0, 0], down: [0, 0, -1], ...lids },
    { out: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0], ...ends },
    { out: [0, 0, -1], right: [-1, 0, 0], down: [0, -1, 0], ...ends },
  ]
  return {
    width,
    height,
    depth,
    faces,
    vertexCount: faces.reduce((sum, { columns, rows }) => sum + (columns + 1) * (rows + 1), 0),
    triangleCount: faces.reduce((sum, { columns, rows }) => sum + 2 * columns * rows, 0),
  }
})

/**
 * A box around the origin. Each face has its own vertices and the whole of the UV square.
 *
 * @example
 * box(Lit, { width: 2, depth: 0.5 })
 */
export const box = template(<L extends Layout>(layout: L, options?: BoxOptions): Mesh<L> => {
  const { width, height, depth, faces, vertexCount, triangleCount } = resolve(options)
  const has = layout.channels
  const draft = startShape(layout, vertexCount, triangleCount)
  let vertex = 0
  let corner = 0
  for (const face of faces) {
    const { out, right, down, columns, rows } = face
    joinGrid(face, draft.mesh.indices, corner, vertex)
    corner += 6 * columns * rows
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++, vertex++) {
        if (has.position) {
          // From the middle, so that faces which run opposite ways meet at identical numbers.
          const across = (column - columns / 2) / columns
          const along = (row - rows / 2) / rows
          const x = width * (out[0] / 2 + across * right[0] + along * down[0])
          const y = height * (out[1] / 2 + across * right[1] + along * down[1])
          const z = depth * (out[2] / 2 + across * right[2] + along * down[2])
          setXyz(draft.position, vertex, x, y, z)
        }
        if (has.normal) setXyz(draft.normal, vertex, out[0], out[1], out[2])
        if (has.tangent) setXyz(draft.tangent, vertex, right[0], right[1], right[2])
        if (has.uv) setXy(draft.uv, vertex, column / columns, row / rows)
      }
    }
  }
  finishShape(layout, draft)
  return draft.mesh
})
