import { resource, staticAssert, type Mesh } from '@diecast/core'
import { checkLimit, checkOpen } from '../graphics/attributes.js'
import type { GpuMesh } from '../graphics/graphics-api.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { vertexLayout } from './vertex-layout.js'

/** A mesh in WebGL buffers, with its vertex array. `draw` takes the context. */
export interface WebGlMesh extends GpuMesh<WebGL2RenderingContext> {
  readonly vertexArray: WebGLVertexArrayObject
  readonly vertexBuffers: readonly WebGLBuffer[]
  readonly indexBuffer: WebGLBuffer
  /** For `gl.drawElements`, with `vertexArray` bound. */
  readonly drawArguments: readonly [mode: GLenum, count: number, type: GLenum, offset: number]
}

const MAX_STRIDE = 255

/**
 * Copies a mesh to new buffers in a new vertex array. It leaves the bindings as they were, whereas
 * `draw` leaves the vertex array bound.
 *
 * @example
 * using ball = upload(sphere(Lit), gl)
 * ball.draw(gl)
 */
export function upload(mesh: Mesh, gl: WebGL2RenderingContext): WebGlMesh {
  checkMesh(mesh)
  const { layout, indices } = mesh
  staticAssert(
    typeof gl?.createVertexArray === 'function',
    'upload takes a mesh, then a WebGL 2 context',
    'invalid-argument',
  )
  staticAssert(
    !gl.isContextLost(),
    'the WebGL context is lost; upload again once it is restored',
    'closed',
  )
  const attributeLimit = gl.getParameter(gl.MAX_VERTEX_ATTRIBS) as number
  checkLimit(
    'attributes',
    Object.keys(layout.channels).length,
    attributeLimit,
    'leave a channel out',
  )
  checkLimit('bytes a vertex', Math.max(...layout.strides), MAX_STRIDE, "use storage: 'planar'")

  const create = (target: GLenum, data: AllowSharedBufferSource): WebGLBuffer => {
    const buffer = gl.createBuffer()
    gl.bindBuffer(target, buffer)
    gl.bufferData(target, data, gl.STATIC_DRAW)
    return buffer
  }
  const boundArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING) as WebGLVertexArrayObject | null
  const boundBuffer = gl.getParameter(gl.ARRAY_BUFFER_BINDING) as WebGLBuffer | null
  const vertexArray = gl.createVertexArray()
  gl.bindVertexArray(vertexArray)
  const vertexBuffers = vertexLayout(layout).map(({ stride, attributes }, i) => {
    const buffer = create(gl.ARRAY_BUFFER, mesh.buffers[i])
    for (const { location, size, type, normalized, integer, offset } of attributes) {
      gl.enableVertexAttribArray(location)
      if (integer) gl.vertexAttribIPointer(location, size, type, stride, offset)
      else gl.vertexAttribPointer(location, size, type, normalized, stride, offset)
    }
    return buffer
  })
  const indexBuffer = create(gl.ELEMENT_ARRAY_BUFFER, indices)
  gl.bindVertexArray(boundArray)
  gl.bindBuffer(gl.ARRAY_BUFFER, boundBuffer)

  const indexType = indices.BYTES_PER_ELEMENT === 2 ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT
  const drawArguments = [gl.TRIANGLES, indices.length, indexType, 0] as const
  let open = true
  return {
    vertexArray,
    vertexBuffers,
    indexBuffer,
    drawArguments,
    byteLength: layout.stride * mesh.vertexCount + indices.byteLength,
    draw(target, instanceCount = 1) {
      checkOpen(open)
      if (drawArguments[1] === 0) return
      target.bindVertexArray(vertexArray)
      target.drawElementsInstanced(...drawArguments, instanceCount)
    },
    ...resource(() => {
      open = false
      gl.deleteVertexArray(vertexArray)
      for (const buffer of [...vertexBuffers, indexBuffer]) gl.deleteBuffer(buffer)
    }),
  }
}
