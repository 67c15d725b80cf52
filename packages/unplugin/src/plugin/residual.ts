import type { Compiled } from '@diecast/compiler'
import { createHash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { DiecastError } from '@diecast/core'
import { withoutQuery } from './files.js'

/** Ends each name, so that no source is overwritten, and no tool takes the file for a source. */
const ENDING = '.residual'

/** Writes what became of one file into a folder, laid out as the project is. */
export function writeResidual(folder: string, root: string, id: string, compiled: Compiled): void {
  const write = (path: string, code: string): void => {
    const target = join(folder, path + ENDING)
    try {
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, code)
    } catch (cause) {
      const message = `the plugin cannot write ${target}; give inspect a folder that it can write in`
      throw new DiecastError('invalid-option', message, { cause })
    }
  }
  if (compiled.output) write(inside(root, id) + queryDigest(id), compiled.output.code)
  for (const { beside, name, language, code } of compiled.generated)
    write(`${inside(root, beside)}.${name}.${language}`, code)
}

/** A path that cannot lead out of the folder, whichever folder or drive the file is in. */
function inside(root: string, id: string): string {
  return relative(root, withoutQuery(id))
    .split(/[\\/]/)
    .map((part) => (part === '..' ? '_' : part.replace(':', '')))
    .join('/')
}

/** Tells apart the modules that a framework makes of one file. */
function queryDigest(id: string): string {
  return id.includes('?') ? `.${createHash('sha256').update(id).digest('hex').slice(0, 8)}` : ''
}
