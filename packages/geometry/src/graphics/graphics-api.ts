import type { Layout, Mesh, Resource } from '@diecast/core'

/** A mesh on the GPU. Closing it frees all that `upload` made. */
export interface GpuMesh<Target> extends Resource {
  /** Of its vertex and index buffers together. */
  readonly byteLength: number
  /** Binds its buffers and draws it, with the pipeline or program that is in use. */
  draw(target: Target, instanceCount?: number): void
}

/** How `shaderInputs` names the channels. */
export interface ShaderInputsOptions {
  /** Goes before each channel's name, as one that the language reserves needs. */
  readonly prefix?: string
}

/**
 * What `@diecast/geometry/webgpu` and `/webgl` both export, so that an app can take either module
 * as a policy. Channels have the shader locations 0, 1, 2… in the layout's order.
 *
 * @example
 * const show = <Device, Target>(api: GraphicsApi<Device, Target>, device: Device, target: Target) =>
 *   api.upload(sphere(Lit), device).draw(target)
 */
export interface GraphicsApi<Device, Target> {
  /** A description of each buffer, in the API's own terms. */
  vertexLayout(layout: Layout): readonly object[]
  /** The shader's declaration of the channels. */
  shaderInputs(layout: Layout, options?: ShaderInputsOptions): string
  upload(mesh: Mesh, device: Device): GpuMesh<Target>
}
