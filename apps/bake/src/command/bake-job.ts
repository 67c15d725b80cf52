import { DiecastError } from '@diecast/core'
import { existsSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { bakeModel } from '../bake/bake-model.js'
import type { Target } from '../bake/target.js'
import { readWholeFile } from '../read/read-file.js'
import { shapeFile, shapes } from '../read/shapes.js'
import { sizeOf } from '../write/glb.js'
import { save } from '../write/save.js'
import type { Job } from './jobs.js'
import type { Success } from './report.js'

/** Reads one input, bakes it and saves it. */
export async function bakeJob({ input, isShape, output }: Job, target: Target): Promise<Success> {
  const start = performance.now()
  if (!isShape && !extname(input) && !existsSync(input)) {
    const known = [...shapes.keys()].join(', ')
    throw new DiecastError(
      'unreadable-file',
      `there is no such file or shape; the shapes are ${known}`,
    )
  }
  const bytes = isShape ? await shapeFile(input, target) : readWholeFile(input, 'it')
  const { pieces, bytesBefore, vertices, triangles, notes } = await bakeModel(
    bytes,
    dirname(input),
    target,
  )
  await save(output, pieces)
  return {
    input,
    output,
    vertices,
    triangles,
    bytes: { before: bytesBefore, after: sizeOf(pieces) },
    milliseconds: Math.round(performance.now() - start),
    backend: [...new Set(Object.values(target.backend.chosen))].join(' + '),
    notes,
  }
}
