import * as geometry from '@diecast/geometry'
import { expect, it } from 'vitest'
import { build } from '../src/meshes/build.js'
import { snippet } from '../src/page/snippet.js'
import { choices, parseSettings } from '../src/settings.js'

const queries = choices.shape.flatMap((shape) => [
  `shape=${shape}&color=float32x3&detail=2`,
  ...(shape === 'fullscreenTriangle'
    ? []
    : [`shape=${shape}&position=snorm16x4&uv=unorm8x2&storage=planar&detail=1`]),
])

it.each(queries)('the code for %s makes the mesh that is shown', (query) => {
  const settings = parseSettings(query)
  const { mesh } = build(settings, undefined)
  const code = snippet(settings, mesh.layout, 'webgl', undefined)
    .replace(/import (\{.*\})\s+from '@diecast\/geometry'/, 'const $1 = geometry')
    .replace(/import .*webgl'/, '')
  const made = new Function('geometry', 'upload', 'gl', `${code}\nreturn gpuMesh`)(
    geometry,
    (each: unknown) => each,
  )
  const bytes = (of: geometry.Mesh) => [
    of.layout,
    ...[of.indices.buffer, ...of.buffers].map((each) => Buffer.from(each).toString('base64')),
  ]
  expect(bytes(made)).toEqual(bytes(mesh))
})
