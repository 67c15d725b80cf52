import { parseArgs } from 'node:util'
import type { Channel, Target } from '../bake/target.js'
import { reasonOf, usageError } from '../errors.js'
import { chooseBackend } from './backends.js'
import { parseLayout, splitList } from './layout-option.js'

export const OPTIONS = {
  output: { type: 'string', short: 'o' },
  layout: { type: 'string' },
  recompute: { type: 'string', multiple: true },
  weld: { type: 'string' },
  optimize: { type: 'boolean' },
  'allow-loss': { type: 'boolean' },
  backend: { type: 'string' },
  'list-backends': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values']

export type Flags = Values & { readonly inputs: string[] }

export function parseFlags(args: string[]): Flags {
  try {
    const { values, positionals } = parseArgs({
      args: withWeldTolerance(args),
      allowPositionals: true,
      options: OPTIONS,
    })
    return { ...values, inputs: positionals }
  } catch (error) {
    throw usageError(`${reasonOf(error).split(/\.\s/)[0]}; see --help`)
  }
}

/** `--weld` may have a number or not, which `parseArgs` cannot express. */
function withWeldTolerance(args: string[]): string[] {
  const rewritten = [...args]
  for (let i = 0; i < rewritten.length && rewritten[i] !== '--'; i++) {
    if (rewritten[i] !== '--weld') continue
    const next = rewritten[i + 1] ?? ''
    if (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(next)) rewritten.splice(i, 2, `--weld=${next}`)
    else rewritten[i] = '--weld=0'
  }
  return rewritten
}

function parseTolerance(text: string): number {
  const tolerance = Number(text)
  if (text.trim() !== '' && tolerance >= 0 && tolerance < Infinity) return tolerance
  throw usageError(`--weld takes a distance of 0 or more, such as 0.0001, not '${text}'`)
}

function parseRecompute(text: string, channels: Target['channels']): Channel[] {
  const refusal = (given: string): Error =>
    usageError(`--recompute takes 'normal', 'tangent' or 'normal,tangent', not '${given}'`)
  const names = splitList(text)
  if (names.length === 0) throw refusal(text)
  return names.map((name) => {
    if (name !== 'normal' && name !== 'tangent') throw refusal(name)
    if (!channels.has(name)) throw usageError(`--recompute ${name} needs ${name} in the layout`)
    return name
  })
}

export function targetOf(flags: Flags): Target {
  const channels = parseLayout(flags.layout ?? 'normal-mapped')
  const { optimize = false } = flags
  return {
    channels,
    mayDrop: flags.layout !== undefined,
    recompute: new Set(flags.recompute?.flatMap((text) => parseRecompute(text, channels))),
    weld: flags.weld === undefined ? (optimize ? 0 : undefined) : parseTolerance(flags.weld),
    prune: optimize,
    tangents: optimize ? 'needed' : 'always',
    quantize: optimize ? { position: 14, uv: 12, normal: 8 } : undefined,
    reorder: optimize,
    compress: optimize,
    allowLoss: flags['allow-loss'] ?? false,
    backend: chooseBackend(flags.backend),
  }
}
