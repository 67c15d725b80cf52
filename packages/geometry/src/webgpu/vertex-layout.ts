import { constexpr, type Layout } from '@diecast/core'
import { attributesOf } from '../graphics/attributes.js'

/**
 * A pipeline's `vertex.buffers` for a layout. It is frozen: spread it to add a buffer of instances.
 *
 * @example
 * device.createRenderPipeline({ layout: 'auto', vertex: { module, buffers: vertexLayout(Lit) } })
 */
export const vertexLayout = /* @__PURE__ */ constexpr((layout: Layout): GPUVertexBufferLayout[] => {
  const attributes = attributesOf(layout)
  return layout.strides.map((arrayStride, index) => ({
    arrayStride,
    stepMode: 'vertex',
    attributes: attributes
      .filter(({ buffer }) => buffer === index)
      .map(({ location, byteOffset, format }) => ({
        shaderLocation: location,
        offset: byteOffset,
        format,
      })),
  }))
})
