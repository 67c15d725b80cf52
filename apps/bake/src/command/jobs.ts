import { statSync } from 'node:fs'
import { basename, extname, join, sep } from 'node:path'
import { usageError } from '../errors.js'
import { shapes } from '../read/shapes.js'

export interface Job {
  readonly input: string
  readonly isShape: boolean
  readonly output: string
}

/** The same for two paths to one file, and `undefined` where there is none. */
function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true })
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined
  } catch {
    return undefined
  }
}

/** Gives each input an output of its own, which is none of the inputs. */
export function planJobs(inputs: string[], output: string | undefined): Job[] {
  if (inputs.length === 0) throw usageError('name a model or a shape to bake; see --help')
  // An unset shell variable must not send the output over files in the current folder.
  if (output === '') throw usageError('--output is empty; name a .glb file or a folder')
  const endsInSlash = output?.endsWith('/') || output?.endsWith(sep)
  const extension = endsInSlash ? '' : extname(output ?? '').toLowerCase()
  if (extension === '.gltf') throw usageError(`the output is a GLB, so name it .glb, not ${output}`)
  if (extension === '.glb' && inputs.length > 1) {
    throw usageError(
      `with ${inputs.length} inputs, --output names a folder, not the file ${output}`,
    )
  }

  const taken = new Set<string>()
  const outputFor = (input: string): string => {
    const stem = basename(input, extname(input))
    if (extension === '.glb') return output!
    if (output === undefined && inputs.length === 1) return `${stem}.baked.glb`
    let name = stem
    // Without case, as some file systems ignore it.
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}`
    taken.add(name.toLowerCase())
    return join(output ?? 'baked', `${name}.glb`)
  }

  const files = new Set(inputs.map(identity).filter(Boolean))
  return inputs.map((input) => {
    const job = { input, isShape: shapes.has(input) && !identity(input), output: outputFor(input) }
    if (files.has(identity(job.output))) {
      throw usageError(
        `${job.output} is an input, and would be overwritten; give --output another place`,
      )
    }
    return job
  })
}
