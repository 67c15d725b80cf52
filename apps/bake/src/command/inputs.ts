import { DiecastError } from '@diecast/core'
import { readdirSync } from 'node:fs'
import { basename, isAbsolute, join, sep } from 'node:path'
import { reasonOf } from '../errors.js'
import { isShape } from '../read/is-shape.js'
import { identityOf, statsOf } from '../read/stats.js'

/** A model or a shape to bake. */
export interface Input {
  readonly path: string
  /** Its path below the folder that it was found in, or else its name. */
  readonly name: string
  /** Why a folder or a pattern gave nothing to bake. */
  readonly problem?: DiecastError
}

export const MODEL = /\.(glb|gltf|vrm)$/i

/** What the arguments stand for. The search of a folder leaves out `outputFolder`. */
export async function findInputs(
  args: readonly string[],
  outputFolder: string,
): Promise<{ inputs: Input[]; hasFolder: boolean }> {
  const groups: Input[][] = []
  let hasFolder = false
  for (const arg of args) {
    const paths = /[*?[{]/.test(arg) && !statsOf(arg) ? await expand(arg) : [arg]
    if (paths.length === 0) groups.push([failed(arg, 'no such file, and none matches it')])
    for (const path of paths) {
      if (statsOf(path)?.isDirectory() && !(await isShape(path))) {
        hasFolder = true
        const models = [...modelsIn(path, '', identityOf(outputFolder))]
        groups.push(models.length > 0 ? models : [failed(path, 'it has no .glb, .gltf or .vrm')])
      } else groups.push([{ path, name: basename(path) }])
    }
  }
  return { inputs: groups.flat(), hasFolder }
}

function failed(path: string, message: string): Input {
  return { path, name: '', problem: new DiecastError('unreadable-file', message) }
}

/** Does what a shell would have done. Those of Windows leave it to the command. */
async function expand(pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  // These are common in names, and only the library gives them a meaning.
  const escaped = pattern.replaceAll(sep, '/').replace(/[()|]|^!/g, '\\$&')
  const paths = await glob(escaped, {
    absolute: isAbsolute(pattern),
    caseSensitiveMatch: process.platform !== 'win32',
    expandDirectories: false,
    onlyFiles: false,
  })
  return paths.map((path) => join(path)).sort()
}

function* modelsIn(root: string, below: string, skipped: string | undefined): Generator<Input> {
  let entries
  try {
    entries = readdirSync(join(root, below), { withFileTypes: true })
  } catch (cause) {
    yield failed(join(root, below), `cannot read it: ${reasonOf(cause)}`)
    return
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    // Among the hidden are the `._model.glb` that macOS leaves, which are no models.
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
    const name = join(below, entry.name)
    const path = join(root, name)
    // A link to a folder is not followed, as it may lead in a circle.
    if (entry.isDirectory()) {
      if (!skipped || identityOf(path) !== skipped) yield* modelsIn(root, name, skipped)
    } else if (MODEL.test(name)) yield { path, name }
  }
}
