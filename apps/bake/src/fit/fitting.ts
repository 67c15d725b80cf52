import type { GLTF } from '@gltf-transform/core'
import type { BakedSet } from '../bake/bake-set.js'
import type { Target } from '../bake/target.js'
import type { Model } from '../model.js'
import type { Note } from '../note.js'
import { fitPositions } from './fit-positions.js'
import { fitUvs } from './fit-uvs.js'
import { isGrid, type Fit, type Fits } from './grid.js'
import { Obstacles } from './obstacles.js'
import { undoInMaterials } from './undo-materials.js'
import { undoPositions } from './undo-positions.js'

/** How positions and UVs are brought into narrow formats. */
export interface Fitting {
  readonly fits: ReadonlyMap<GLTF.IMeshPrimitive, Fits>
  /** Edits the JSON to draw these sets as they were drawn before. Returns the model to write. */
  undo(baked: readonly BakedSet[]): Model
}

export function planFitting(model: Model, target: Target, note: Note): Fitting {
  const { json } = model
  const named = [target.channels.get('position'), target.channels.get('uv')]
  if (!target.quantize && named.every((format) => !format || format.startsWith('float32')))
    return { fits: new Map(), undo: () => model }

  const obstacles = new Obstacles(json)
  const positions = fitPositions(model, target, obstacles, note)
  const uvs = fitUvs(model, target, obstacles, note)
  const fits = new Map<GLTF.IMeshPrimitive, Fits>()
  json.meshes?.forEach(({ primitives }, mesh) => {
    for (const primitive of primitives) {
      const own = uvs.get(primitive) ?? new Map<string, Fit>()
      fits.set(primitive, positions.has(mesh) ? own.set('POSITION', positions.get(mesh)!) : own)
    }
  })

  const undo = (baked: readonly BakedSet[]): Model => {
    // Only now is it known which attributes are in the output.
    for (const { set, attributes } of baked) {
      for (const [semantic, fit] of set.fits) {
        if (!isGrid(fit) && fit.why && attributes.has(semantic))
          note(`kept ${semantic} in its wider format: ${fit.why}`)
      }
    }
    undoInMaterials(json, fits, note)
    return undoPositions(model, positions, !target.channels.get('position') && !obstacles.hasOpaque)
  }
  return { fits, undo }
}
