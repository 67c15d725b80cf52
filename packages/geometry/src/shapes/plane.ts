import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { setSheet } from '../shaping/sheet.js'

/** As in three.js's `PlaneGeometry`. Each defaults to 1. */
export interface PlaneOptions {
  readonly width?: number
  readonly height?: number
  readonly widthSegments?: number
  readonly heightSegments?: number
}

export const Options = /* @__PURE__ */ defineConfig('plane', {
  width: 1,
  height: 1,
  widthSegments: 1,
  heightSegments: 1,
})

/**
 * A rectangle around the origin that faces +z.
 *
 * @example
 * plane(Lit, { width: 10, height: 10, widthSegments: 64, heightSegments: 64 })
 */
export const plane = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: PlaneOptions): Mesh<L> => {
    const { width, height, widthSegments, heightSegments } = readConfig(Options, options)
    checkSize('width', width)
    checkSize('height', height)
    checkSegments('widthSegments', widthSegments, 1)
    checkSegments('heightSegments', heightSegments, 1)

    const grid = { columns: widthSegments, rows: heightSegments }
    const draft = startGrid(layout, grid)
    const facing = { out: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0] } as const
    setSheet(layout, draft, grid, facing, [width, height, 0])
    finishShape(layout, draft)
    return draft.mesh
  },
)
