import { parseArgs } from 'node:util'
import type { Channel, Target } from '../bake/target.js'
import { reasonOf, usageError } from '../errors.js'
import { chooseBackend } from './backends.js'
import { parseLayout, splitList } from './layout-option.js'

export interface Flags {
  readonly inputs: string[]
  readonly output?: string
  readonly layout?: string
  readonly recompute?: string[]
  readonly weld?: string
  readonly backend?: string
  readonly backends?: boolean
  readonly 'allow-loss'?: boolean
  readonly json?: boolean
  readonly help?: boolean
  readonly version?: boolean
}

export function parseFlags(args: string[]): Flags {
  try {
    const { values, positionals } = parseArgs({
      args: withWeldDistance(args),
      allowPositionals: true,
      options: {
        output: { type: 'string', short: 'o' },
        layout: { type: 'string' },
        recompute: { type: 'string', multiple: true },
        weld: { type: 'string' },
        backend: { type: 'string' },
        backends: { type: 'boolean' },
        'allow-loss': { type: 'boolean' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean' },
      },
    })
    return { ...values, inputs: positionals }
  } catch (error) {
    throw usageError(`${reasonOf(error).split(/\.\s/)[0]}; see --help`)
  }
}

/** `--weld` may have a number or not, which `parseArgs` cannot express. */
function withWeldDistance(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const hasNumber = (i: number): boolean => /^[\d.]+(e[-+]?\d+)?$/i.test(args[i + 1] ?? '')
  return args.map((arg, i) => (arg === '--weld' && i < end && !hasNumber(i) ? '--weld=0' : arg))
}

function parseDistance(text: string): number {
  const distance = Number(text)
  if (text.trim() !== '' && distance >= 0 && distance < Infinity) return distance
  throw usageError(`--weld takes a distance of 0 or more, such as 0.0001, not '${text}'`)
}

export function targetOf(flags: Flags): Target {
  const channels = parseLayout(flags.layout ?? 'normal-mapped')
  const recompute = (flags.recompute ?? []).flatMap(splitList).map((name): Channel => {
    if (name !== 'normal' && name !== 'tangent') {
      throw usageError(`--recompute takes normal, tangent or both, not '${name}'`)
    }
    if (!channels.has(name)) throw usageError(`--recompute ${name} needs ${name} in the layout`)
    return name
  })
  return {
    channels,
    mayDrop: flags.layout !== undefined,
    recompute: new Set(recompute),
    weld: flags.weld === undefined ? undefined : parseDistance(flags.weld),
    allowLoss: flags['allow-loss'] ?? false,
    backend: chooseBackend(flags.backend),
  }
}
