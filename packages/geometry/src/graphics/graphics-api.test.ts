// What needs no GPU. The viewer's tests run these modules in a browser.
import { describe, expect, it } from 'vitest'
import { failure } from '../../test/support.js'
import { defineLayout, Lit, triangle, type GraphicsApi } from '../index.js'
import * as webgl from '../webgl/index.js'
import * as webgpu from '../webgpu/index.js'

const Mixed = defineLayout({
  position: 'float32x3',
  normal: 'snorm8x4',
  id: 'uint16',
  cell: 'sint8x2',
})

it('describes a layout to WebGPU', () => {
  expect(webgpu.vertexLayout(Mixed)).toEqual([
    {
      arrayStride: 20,
      stepMode: 'vertex',
      attributes: [
        { shaderLocation: 0, offset: 0, format: 'float32x3' },
        { shaderLocation: 1, offset: 12, format: 'snorm8x4' },
        { shaderLocation: 2, offset: 16, format: 'uint16' },
        { shaderLocation: 3, offset: 18, format: 'sint8x2' },
      ],
    },
  ])
  expect(webgpu.shaderInputs(Mixed, { name: 'In' }).split('\n')).toEqual([
    'struct In {',
    '  @location(0) position: vec3f,',
    '  @location(1) normal: vec3f,',
    '  @location(2) id: u32,',
    '  @location(3) cell: vec2i,',
    '}',
    '',
  ])
})

it('describes a layout to WebGL', () => {
  expect(webgl.shaderInputs(Mixed, { prefix: 'a_' }).split('\n')).toEqual([
    'layout(location = 0) in vec3 a_position;',
    'layout(location = 1) in vec3 a_normal;',
    'layout(location = 2) in uint a_id;',
    'layout(location = 3) in ivec2 a_cell;',
    '',
  ])
})

describe.each<[string, GraphicsApi<never, never>]>([
  ['webgpu', webgpu],
  ['webgl', webgl],
])('%s', (_name, api) => {
  it.each(['a b', 'x; }', '1st', 'a__b', '_', 'é', 'x\n'])(
    'does not write the name %j into code',
    (name) => {
      expect(() => api.shaderInputs(defineLayout({ [name]: 'float32' }))).toThrow(
        failure('invalid-layout', 'cannot be a name'),
      )
    },
  )

  it('takes a reserved word only with a prefix', () => {
    const layout = defineLayout({ smooth: 'float32' })
    expect(() => api.shaderInputs(layout)).toThrow(failure('invalid-layout', 'prefix'))
    expect(api.shaderInputs(layout, { prefix: 'in_' })).toContain('in_smooth')
  })

  it('names what upload needs', () => {
    expect(() => api.upload(triangle(Lit), null as never)).toThrow(
      failure('invalid-argument', 'a mesh, then a'),
    )
  })
})
