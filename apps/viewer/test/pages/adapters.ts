// Small programs on the graphics adapters, for the tests to call.
import {
  defineLayout,
  fillChannel,
  fullscreenTriangle,
  plane,
  sphere,
  type Layout,
  type LayoutOptions,
  type Mesh,
  type VertexFormat,
} from '@diecast/geometry'
import { toThree } from '@diecast/geometry/three'
import * as webgl from '@diecast/geometry/webgl'
import * as webgpu from '@diecast/geometry/webgpu'
import * as three from 'three'

const gl = document.createElement('canvas').getContext('webgl2')!
const device = await (await navigator.gpu.requestAdapter())!.requestDevice()

/** Each draws a mesh over one pixel of floats, and reads back its channel `probe`, as four numbers. */
const probes = {
  webgl(mesh: Mesh, width: number) {
    const program = gl.createProgram()
    const vertex = `${webgl.shaderInputs(mesh.layout)} flat out vec4 value;
      void main() { gl_Position = vec4(position, 1.0); value = vec4(probe${', 0'.repeat(4 - width)}); }`
    const fragment =
      'precision highp float; flat in vec4 value; out vec4 pixel; void main() { pixel = value; }'
    for (const [type, source] of [
      [gl.VERTEX_SHADER, vertex],
      [gl.FRAGMENT_SHADER, fragment],
    ] as const) {
      const shader = gl.createShader(type)!
      gl.shaderSource(shader, `#version 300 es\n${source}`)
      gl.compileShader(shader)
      gl.attachShader(program, shader)
    }
    gl.linkProgram(program)
    gl.useProgram(program)
    gl.getExtension('EXT_color_buffer_float')
    const target = gl.createRenderbuffer()
    gl.bindRenderbuffer(gl.RENDERBUFFER, target)
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32F, 1, 1)
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer())
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, target)
    gl.viewport(0, 0, 1, 1)
    gl.enable(gl.CULL_FACE)
    const uploaded = webgl.upload(mesh, gl)
    uploaded.draw(gl)
    uploaded.close()
    const pixel = new Float32Array(4)
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, pixel)
    return [...pixel]
  },

  async webgpu(mesh: Mesh, width: number) {
    const code = `${webgpu.shaderInputs(mesh.layout)}
      struct Out { @builtin(position) clip: vec4f, @location(0) @interpolate(flat) value: vec4f }
      @vertex fn vertex(in: VertexInput) -> Out {
        return Out(vec4f(in.position, 1), vec4f(${width > 1 ? `vec${width}f` : 'f32'}(in.probe)${', 0'.repeat(4 - width)}));
      }
      @fragment fn fragment(in: Out) -> @location(0) vec4f { return in.value; }`
    const module = device.createShaderModule({ code })
    const format = 'rgba32float'
    const pipeline = await device.createRenderPipelineAsync({
      layout: 'auto',
      vertex: { module, buffers: webgpu.vertexLayout(mesh.layout) },
      fragment: { module, targets: [{ format }] },
      primitive: { cullMode: 'back' },
    })
    // RENDER_ATTACHMENT | COPY_SRC, and MAP_READ | COPY_DST.
    const texture = device.createTexture({ size: [1, 1], format, usage: 0x11 })
    const buffer = device.createBuffer({ size: 16, usage: 0x09 })
    const encoder = device.createCommandEncoder()
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }],
    })
    const uploaded = webgpu.upload(mesh, device)
    pass.setPipeline(pipeline)
    uploaded.draw(pass)
    pass.end()
    encoder.copyTextureToBuffer({ texture }, { buffer }, [1, 1])
    device.queue.submit([encoder.finish()])
    uploaded.close()
    await buffer.mapAsync(1)
    return [...new Float32Array(buffer.getMappedRange())]
  },
}

const failureOf = (work: () => unknown) => {
  try {
    work()
    return 'no error'
  } catch (error) {
    return (error as { code: string }).code
  }
}

const wide = (count: number, options?: LayoutOptions): Layout =>
  defineLayout(
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`c${i}`, 'float32x4' as const])),
    options,
  )

const programs = {
  probe(api: 'webgl' | 'webgpu', format: VertexFormat, values: number[], options: LayoutOptions) {
    const layout = defineLayout({ position: 'float16x4', before: 'uint8', probe: format }, options)
    return probes[api](
      fillChannel(fullscreenTriangle(layout), 'probe', () => values),
      values.length,
    )
  },

  /** The pixel's triangle is in the last rows, whose vertices have numbers past 16 bits. */
  probeLarge(api: 'webgl' | 'webgpu') {
    const layout = defineLayout({ position: 'float32x3', probe: 'uint32' })
    const mesh = plane(layout, { width: 2, height: 600, widthSegments: 300, heightSegments: 300 })
    fillChannel(mesh, 'position', ({ position: [x, y] }) => [x + 0.001, y + 299.3, 0])
    return probes[api](
      fillChannel(mesh, 'probe', (_, i) => Math.floor(i / 301)),
      1,
    )
  },

  releaseWebGl() {
    const [array, buffer] = [gl.createVertexArray(), gl.createBuffer()]
    gl.bindVertexArray(array)
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer)
    const mesh = webgl.upload(sphere(wide(2, { storage: 'planar' })), gl)
    const alive = () => [
      gl.isVertexArray(mesh.vertexArray),
      ...[...mesh.vertexBuffers, mesh.indexBuffer].map((each) => gl.isBuffer(each)),
    ]
    const bindingsKept =
      gl.getParameter(gl.VERTEX_ARRAY_BINDING) === array &&
      gl.getParameter(gl.ARRAY_BUFFER_BINDING) === buffer
    const before = alive()
    mesh[Symbol.dispose]()
    mesh.close()
    return { bindingsKept, before, after: alive(), draw: failureOf(() => mesh.draw(gl)) }
  },

  async releaseWebGpu() {
    const mesh = webgpu.upload(sphere(wide(2, { storage: 'planar' })), device)
    const alive = () =>
      Promise.all(
        [...mesh.vertexBuffers, mesh.indexBuffer].map(async (buffer) => {
          device.pushErrorScope('validation')
          device.queue.writeBuffer(buffer, 0, new Uint8Array(4))
          return (await device.popErrorScope()) === null
        }),
      )
    const before = await alive()
    mesh[Symbol.dispose]()
    mesh.close()
    return { before, after: await alive(), draw: failureOf(() => mesh.draw(null as never)) }
  },

  pastLimits: () => [
    failureOf(() => webgpu.upload(plane(wide(17)), device)),
    failureOf(() => webgpu.upload(plane(wide(9, { storage: 'planar' })), device)),
    failureOf(() => webgl.upload(plane(wide(16)), gl)),
    failureOf(() => webgl.upload(plane(wide(33, { storage: 'planar' })), gl)),
  ],

  /** A unit sphere that fills a canvas, coloured by its normals or by its vertex colours. */
  drawInThree(
    formats: Record<string, VertexFormat>,
    options: LayoutOptions,
    by: 'normal' | 'color',
  ) {
    const layout: Layout = defineLayout(formats, options)
    const mesh = fillChannel(
      sphere(layout, { widthSegments: 128, heightSegments: 64 }),
      'color',
      () => [0.2, 0.4, 1, 1],
    )
    const material =
      by === 'normal'
        ? new three.MeshNormalMaterial()
        : new three.MeshBasicMaterial({ vertexColors: true })
    const renderer = new three.WebGLRenderer({ preserveDrawingBuffer: true })
    renderer.outputColorSpace = three.LinearSRGBColorSpace
    renderer.setSize(200, 200)
    document.body.replaceChildren(renderer.domElement)
    const scene = new three.Scene().add(new three.Mesh(toThree(mesh), material))
    renderer.render(scene, new three.OrthographicCamera(-1, 1, 1, -1, -2, 2))
  },
}

declare global {
  var run: typeof programs
}
globalThis.run = programs
