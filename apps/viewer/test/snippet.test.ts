import * as geometry from '@diecast/geometry'
import { fromGltf, toGltf } from '@diecast/geometry/gltf'
import { wasm } from '@diecast/simd-wasm'
import { Document } from '@gltf-transform/core'
import { expect, it } from 'vitest'
import { build } from '../src/meshes/build.js'
import { POSES } from '../src/meshes/poses.js'
import { snippet } from '../src/page/snippet.js'
import { choices, layoutOf, parseSettings } from '../src/settings.js'

const queries = choices.shape.flatMap((shape) => [
  `shape=${shape}&color=float32x3&detail=2`,
  // Only a pose is sure to lie within ±1.
  POSES[shape]
    ? `shape=${shape}&position=snorm16x4&uv=unorm8x2&storage=planar&detail=1`
    : `shape=${shape}&position=float16x4&storage=planar&detail=1`,
])
queries.push(
  'shape=triangle&position=snorm16x4&uv=unorm8x2&storage=planar',
  'shape=cone&shape.open-ended=yes&shape.height=0.5',
)

it.each([
  ['shape=cone&shape.hieght=2', "the nearest is 'height'"],
  ['shape=cone&shape.height=tall', "cone's height is 'tall'"],
])('refuses the address %s', (query, text) => {
  expect(() => parseSettings(query)).toThrow(text)
})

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

it('the code for a file fits a large model to narrow positions', async () => {
  const document = new Document()
  document.createMesh().addPrimitive(toGltf(geometry.box(geometry.Lit, { width: 90 }), document))
  const settings = parseSettings('position=snorm16x4')
  const code = snippet(settings, layoutOf(settings), 'webgl', 'a "b".glb').replace(
    /import [^]*? from '.*'/g,
    '',
  )
  class WebIO {
    read = (url: string) => decodeURIComponent(url) === 'a "b".glb' && document
  }
  const scope = { ...geometry, fromGltf, wasm, WebIO, gl: null, upload: (each: unknown) => each }
  const run = new Function(
    ...Object.keys(scope),
    `return (async () => { ${code}; return gpuMesh })()`,
  )
  expect(geometry.bounds(await run(...Object.values(scope)), wasm).max[0]).toBe(1)
})
