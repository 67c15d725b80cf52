import { resource } from '@diecast/core'
import * as api from '@diecast/geometry/webgpu'
import { UNIFORM_FLOATS, type OpenRenderer } from './renderer.js'
import { wgsl } from './shaders.js'

const SAMPLES = 4
const DEPTH = 'depth24plus'
// Bits of `GPUBufferUsage` and `GPUTextureUsage`, which TypeScript does not declare.
const WRITABLE_UNIFORM = 0x48
const RENDER_ATTACHMENT = 0x10

export const openWebGpu: OpenRenderer<GPUDevice, GPURenderPassEncoder> = async (canvas, onLost) => {
  const adapter = await navigator.gpu?.requestAdapter()
  if (!adapter) throw new Error('this browser has no WebGPU adapter')
  const device = await adapter.requestDevice({
    requiredLimits: { maxBufferSize: adapter.limits.maxBufferSize },
  })
  void device.lost.then(onLost)
  const context = canvas.getContext('webgpu') as GPUCanvasContext
  const format = navigator.gpu.getPreferredCanvasFormat()
  context.configure({ device, format, alphaMode: 'premultiplied' })
  const buffer = device.createBuffer({ size: 4 * UNIFORM_FLOATS, usage: WRITABLE_UNIFORM })

  let targets: GPUTexture[] = []
  const beginPass = (encoder: GPUCommandEncoder): GPURenderPassEncoder => {
    const { width, height } = canvas
    if (targets[0]?.width !== width || targets[0].height !== height) {
      for (const target of targets) target.destroy()
      targets = ([format, DEPTH] as const).map((each) =>
        device.createTexture({
          size: [width, height],
          format: each,
          sampleCount: SAMPLES,
          usage: RENDER_ATTACHMENT,
        }),
      )
    }
    const [color, depth] = targets.map((target) => target.createView())
    const resolveTarget = context.getCurrentTexture().createView()
    return encoder.beginRenderPass({
      colorAttachments: [{ view: color, resolveTarget, loadOp: 'clear', storeOp: 'discard' }],
      depthStencilAttachment: {
        view: depth,
        depthClearValue: 1,
        depthLoadOp: 'clear',
        depthStoreOp: 'discard',
      },
    })
  }

  return {
    name: 'webgpu',
    api,
    device,
    async compile(layout) {
      const module = device.createShaderModule({ code: wgsl(layout) })
      const pipeline = await device.createRenderPipelineAsync({
        layout: 'auto',
        vertex: { module, buffers: api.vertexLayout(layout) },
        fragment: { module, targets: [{ format }] },
        depthStencil: { format: DEPTH, depthWriteEnabled: true, depthCompare: 'less' },
        multisample: { count: SAMPLES },
      })
      const group = device.createBindGroup({
        layout: pipeline.getBindGroupLayout(0),
        entries: [{ binding: 0, resource: { buffer } }],
      })
      return {
        frame(uniforms, mesh) {
          device.queue.writeBuffer(buffer, 0, uniforms)
          const encoder = device.createCommandEncoder()
          const pass = beginPass(encoder)
          pass.setPipeline(pipeline)
          pass.setBindGroup(0, group)
          mesh.draw(pass)
          pass.end()
          device.queue.submit([encoder.finish()])
        },
        // A pipeline goes with its last reference.
        ...resource(() => {}),
      }
    },
    write(mesh, buffers) {
      for (const [i, target] of (mesh as api.WebGpuMesh).vertexBuffers.entries())
        device.queue.writeBuffer(target, 0, buffers[i])
    },
    ...resource(() => device.destroy()),
  }
}
