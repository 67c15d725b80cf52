import type { Resource } from '@diecast/core'
import type { GpuMesh, GraphicsApi, Layout } from '@diecast/geometry'

export type ApiName = 'webgpu' | 'webgl'

/** The view-projection matrix; the eye and the view's number; the tiles along u and v. */
export type Uniforms = Float32Array<ArrayBuffer>

export const UNIFORM_FLOATS = 24

/** Shaders for one layout, ready to draw with. */
export interface Program<Target> extends Resource {
  /** Clears the canvas, and draws the mesh. */
  frame(uniforms: Uniforms, mesh: GpuMesh<Target>): void
}

/** What differs between graphics APIs, beyond what `api` already hides. */
export interface Renderer<Device, Target> extends Resource {
  readonly name: ApiName
  readonly api: GraphicsApi<Device, Target>
  readonly device: Device
  compile(layout: Layout): Program<Target> | Promise<Program<Target>>
  /** Replaces the vertices of a mesh that `api` uploaded. */
  write(mesh: GpuMesh<Target>, buffers: readonly ArrayBuffer[]): void
}

/** Takes a canvas that has no context yet. `onLost` is called if the GPU later goes away. */
export type OpenRenderer<Device, Target> = (
  canvas: HTMLCanvasElement,
  onLost: () => void,
) => Renderer<Device, Target> | Promise<Renderer<Device, Target>>
