import { DiecastError } from '@diecast/core'
import { existsSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { bakeModel } from './bake/bake-model.js'
import type { Target } from './bake/target.js'
import { isShape } from './read/is-shape.js'
import { readWholeFile } from './read/read-file.js'
import type { BakeReport } from './result.js'
import { sizeOf } from './write/glb.js'

export interface Baked {
  /** The GLB, in pieces. */
  readonly pieces: Uint8Array[]
  readonly report: BakeReport
}

/** Bakes a file, a shape or a model's bytes: all that `bake` and the command have in common. */
export async function bakeInput(input: string | Uint8Array, target: Target): Promise<Baked> {
  const start = performance.now()
  const { pieces, bytesBefore, notes, ...figures } =
    typeof input === 'string'
      ? await bakeModel(await read(input, target), dirname(input), target)
      : await bakeModel(input, undefined, target)
  const report = {
    ...figures,
    bytes: { before: bytesBefore, after: sizeOf(pieces) },
    milliseconds: Math.round(performance.now() - start),
    backend: [...new Set(Object.values(target.backend.chosen))].join(' + '),
    notes,
  }
  return { pieces, report }
}

async function read(input: string, target: Target): Promise<Uint8Array> {
  if (await isShape(input)) return (await import('./read/shape-file.js')).shapeFile(input, target)
  if (extname(input) || existsSync(input)) return readWholeFile(input, 'it')
  const { shapes } = await import('./read/shapes.js')
  throw new DiecastError(
    'unreadable-file',
    `there is no such file or shape; the shapes are ${[...shapes.keys()].join(', ')}`,
  )
}
