import { convert, type Bounds, type Mesh } from '@diecast/geometry'
import { backendOf, type Built } from '../meshes/build.js'
import type { Settings } from '../settings.js'
import { lists, type Deformation } from './backends.js'
import { restPoseOf } from './rest-pose.js'
import { sourcesOf } from './sources.js'
import { timeKernel, type Timings } from './timing.js'
import { workingCopyOf } from './working-copy.js'

/** One kernel on one mesh. */
export interface Deformer {
  readonly name: Deformation
  readonly sources: readonly [kernel: string, shared: string]
  readonly vertexCount: number
  readonly bounds: Bounds
  /** The mesh at a time, in its own layout. One call must settle before the next. */
  pose(seconds: number, settings: Settings): Promise<Mesh>
  measure(signal: AbortSignal): Promise<Timings | undefined>
}

export function createDeformer(name: Deformation, built: Built): Deformer {
  const { mesh: rest, bounds } = restPoseOf(built)
  const copy = workingCopyOf(rest)
  return {
    name,
    sources: sourcesOf(name),
    vertexCount: rest.vertexCount,
    bounds,
    async pose(seconds, settings) {
      // Every kernel repeats after 2π, and float32 would make a large time jerky.
      const args = copy.reset(seconds % (2 * Math.PI))
      await lists[settings.kernel].kernels[name](args, rest.vertexCount)
      return convert(copy.mesh, built.mesh.layout, backendOf(settings))
    },
    measure: (signal) => timeKernel(name, rest, signal),
  }
}
