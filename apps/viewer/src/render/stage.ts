import { resource, type Resource } from '@diecast/core'
import type { Layout, Mesh } from '@diecast/geometry'
import { resources } from '@diecast/policies'
import { debug } from '../page/debug.js'
import type { ApiName, OpenRenderer, Uniforms } from './renderer.js'
import { openWebGl } from './webgl.js'
import { openWebGpu } from './webgpu.js'

/** One mesh on a canvas, whichever the API. */
export interface Stage extends Resource {
  readonly api: ApiName
  readonly canvas: HTMLCanvasElement
  /** If this fails, the mesh before it stays. */
  show(mesh: Mesh): Promise<void>
  /** Takes the vertices of a mesh that has the layout and the counts of the one shown. */
  update(mesh: Mesh): void
  draw(uniforms: Uniforms): void
}

/** Opens WebGPU if it is wanted and works, or else WebGL 2. */
export async function openStage(api: ApiName, onLost: () => void): Promise<Stage> {
  const preferred = api === 'webgpu' && (await stageOn(openWebGpu, onLost).catch(() => undefined))
  return preferred || stageOn(openWebGl, onLost)
}

async function stageOn<Device, Target>(
  open: OpenRenderer<Device, Target>,
  onLost: () => void,
): Promise<Stage> {
  // A canvas keeps its first kind of context for good.
  const canvas = document.createElement('canvas')
  let closed = false
  const renderer = await open(canvas, () => closed || onLost())
  const gpu = resources({
    mesh: {
      load(mesh: Mesh) {
        const uploaded = renderer.api.upload(mesh, renderer.device)
        debug.count('GPU bytes', uploaded.byteLength)
        return uploaded
      },
      unload(uploaded) {
        debug.count('GPU bytes', -uploaded.byteLength)
        uploaded.close()
      },
    },
    program: {
      // Keyed by text, so that equal layouts share one.
      load: (layout: string) => renderer.compile(JSON.parse(layout) as Layout),
      unload: (program) => program.close(),
      keep: { budget: 8 },
    },
  })

  let shown: (Resource & Pick<Stage, 'update' | 'draw'>) | undefined
  return {
    api: renderer.name,
    canvas,
    async show(mesh) {
      const program = await gpu.acquire('program', JSON.stringify(mesh.layout))
      const buffers = await gpu.acquire('mesh', mesh).catch((error: unknown) => {
        program.close()
        throw error
      })
      shown?.close()
      shown = {
        update: (moved) => renderer.write(buffers.value, moved.buffers),
        draw: (uniforms) => program.value.frame(uniforms, buffers.value),
        ...resource(() => [program, buffers].forEach((lease) => lease.close())),
      }
      debug.count('uploads')
    },
    update: (mesh) => shown?.update(mesh),
    draw(uniforms) {
      shown?.draw(uniforms)
      debug.count('frames')
    },
    ...resource(() => {
      closed = true
      shown = undefined
      gpu.close()
      renderer.close()
    }),
  }
}
