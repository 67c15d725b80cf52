import type { DiecastError } from '@diecast/core'
import { extname, join, sep } from 'node:path'
import { usageError } from '../errors.js'
import { identityOf, statsOf } from '../read/stats.js'
import { findInputs, MODEL } from './inputs.js'

export interface Job {
  readonly input: string
  readonly output: string
  /** Why it has failed already. */
  readonly problem?: DiecastError
}

export const STANDARD_OUTPUT = '-'

const DEFAULT_FOLDER = 'baked'

/** Gives each input an output of its own, which is none of the inputs. */
export async function planJobs(args: string[], output: string | undefined): Promise<Job[]> {
  if (args.length === 0) throw usageError('name a model or a shape to bake; see --help')
  // An unset shell variable must not send the output over files in the current folder.
  if (output === '') throw usageError('--output is empty; name a .glb file or a folder')
  const { inputs, hasFolder } = await findInputs(args, output ?? DEFAULT_FOLDER)
  const several = hasFolder ? 'a folder as input' : inputs.length > 1 && `${inputs.length} inputs`
  const isFile = output !== undefined && namesFile(output, several)

  const taken = new Set<string>()
  const outputFor = (input: string): string => {
    const stem = input.slice(0, input.length - extname(input).length)
    if (isFile) return output
    if (output === undefined && !several) return `${stem}.baked.glb`
    let name = stem
    // Without case, as some file systems ignore it.
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}`
    taken.add(name.toLowerCase())
    return join(output ?? DEFAULT_FOLDER, `${name}.glb`)
  }

  const files = new Set(inputs.map(({ path }) => identityOf(path)).filter(Boolean))
  return inputs.map(({ path, name, problem }) => {
    const job = { input: path, output: outputFor(name), problem }
    if (job.output !== STANDARD_OUTPUT && files.has(identityOf(job.output))) {
      throw usageError(
        `${job.output} is an input, and would be overwritten; give --output another place`,
      )
    }
    return job
  })
}

/** Whether `--output` names a file, and not a folder. `several` says why one file will not do. */
function namesFile(output: string, several: string | false): boolean {
  if (output.endsWith('/') || output.endsWith(sep)) return false
  const extension = extname(output).toLowerCase()
  if (output !== STANDARD_OUTPUT && extension !== '.glb') {
    if (statsOf(output)?.isDirectory()) return false
    if (extension === '.gltf')
      throw usageError(`the output is a GLB, so name it .glb, not ${output}`)
    // The end of `release-1.2` or `out.v2` is a version, and no extension.
    if (!MODEL.test(output)) return !several && /^\.(?!v?\d+$)[a-z\d]+$/.test(extension)
  }
  if (!several) return true
  const place = output === STANDARD_OUTPUT ? 'standard output' : `the file ${output}`
  throw usageError(`with ${several}, --output names a folder, not ${place}`)
}
