import { resource, staticAssert, type Mesh } from '@diecast/core'
import { checkLimit, checkOpen } from '../graphics/attributes.js'
import type { GpuMesh } from '../graphics/graphics-api.js'
import { checkMesh } from '../mesh/check-mesh.js'

/** A mesh in WebGPU buffers. `draw` takes a render pass or a bundle's encoder. */
export interface WebGpuMesh extends GpuMesh<GPURenderPassEncoder | GPURenderBundleEncoder> {
  /** For the slots 0, 1, 2… Each can be written again with `queue.writeBuffer`. */
  readonly vertexBuffers: readonly GPUBuffer[]
  readonly indexBuffer: GPUBuffer
  readonly indexFormat: GPUIndexFormat
  readonly indexCount: number
}

// Bits of `GPUBufferUsage`, which is not a global everywhere that a device can be had.
const COPY_DST = 0x08
const INDEX = 0x10
const VERTEX = 0x20

/**
 * Copies a mesh to new buffers.
 *
 * @example
 * using ball = upload(sphere(Lit), device)
 * ball.draw(pass)
 */
export function upload(mesh: Mesh, device: GPUDevice): WebGpuMesh {
  checkMesh(mesh)
  staticAssert(
    device?.limits && device.queue,
    'upload takes a mesh, then a GPUDevice',
    'invalid-argument',
  )
  checkFits(mesh, device.limits)

  const create = (data: ArrayBufferView, usage: number): GPUBuffer => {
    // A buffer is whole words, which an odd number of 16-bit indices is not.
    const size = 4 * Math.ceil(data.byteLength / 4)
    const buffer = device.createBuffer({ size, usage: usage | COPY_DST, mappedAtCreation: true })
    buffers.push(buffer)
    new Uint8Array(buffer.getMappedRange()).set(
      new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
    )
    buffer.unmap()
    return buffer
  }
  const buffers: GPUBuffer[] = []
  let open = true
  const release = (): void => {
    open = false
    for (const buffer of buffers) buffer.destroy()
  }

  try {
    const vertexBuffers = mesh.buffers.map((buffer) => create(new Uint8Array(buffer), VERTEX))
    const indexBuffer = create(mesh.indices, INDEX)
    const indexFormat = mesh.indices.BYTES_PER_ELEMENT === 2 ? 'uint16' : 'uint32'
    const indexCount = mesh.indices.length
    return {
      vertexBuffers,
      indexBuffer,
      indexFormat,
      indexCount,
      byteLength: buffers.reduce((sum, { size }) => sum + size, 0),
      draw(pass, instanceCount = 1) {
        checkOpen(open)
        if (indexCount === 0) return
        vertexBuffers.forEach((buffer, slot) => pass.setVertexBuffer(slot, buffer))
        pass.setIndexBuffer(indexBuffer, indexFormat)
        pass.drawIndexed(indexCount, instanceCount)
      },
      ...resource(release),
    }
  } catch (error) {
    release()
    throw error
  }
}

/** WebGPU would report these only later, and far from their cause. */
function checkFits({ layout, buffers, indices }: Mesh, limits: GPUSupportedLimits): void {
  const largest = Math.max(indices.byteLength, ...buffers.map(({ byteLength }) => byteLength))
  checkLimit(
    'bytes in one buffer',
    largest,
    limits.maxBufferSize,
    'ask for a larger maxBufferSize, or split it',
  )
  checkLimit(
    'attributes',
    Object.keys(layout.channels).length,
    limits.maxVertexAttributes,
    'leave a channel out',
  )
  checkLimit(
    'vertex buffers',
    buffers.length,
    limits.maxVertexBuffers,
    "use storage: 'interleaved'",
  )
}
