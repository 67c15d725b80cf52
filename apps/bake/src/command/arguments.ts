import { parseArgs } from 'node:util'
import { reasonOf, usageError } from '../errors.js'
import type { BakeOptions } from '../options/bake-options.js'
import { splitList } from '../options/layout.js'

export const OPTIONS = {
  output: { type: 'string', short: 'o' },
  layout: { type: 'string' },
  recompute: { type: 'string', multiple: true },
  weld: { type: 'string' },
  optimize: { type: 'boolean' },
  prune: { type: 'boolean' },
  tangents: { type: 'string' },
  quantize: { type: 'boolean' },
  'position-bits': { type: 'string' },
  'uv-bits': { type: 'string' },
  'normal-bits': { type: 'string' },
  reorder: { type: 'boolean' },
  compress: { type: 'boolean' },
  'no-weld': { type: 'boolean' },
  'no-prune': { type: 'boolean' },
  'no-quantize': { type: 'boolean' },
  'no-reorder': { type: 'boolean' },
  'no-compress': { type: 'boolean' },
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
    const { values, positionals, tokens } = parseArgs({
      args: withNumbersAttached(args),
      allowPositionals: true,
      options: OPTIONS,
      tokens: true,
    })
    // Of `--prune` and `--no-prune` the last counts, so that a script's flags can be overridden.
    const names = tokens.flatMap((token) => (token.kind === 'option' ? [token.name] : []))
    for (const off of names.filter((name) => name.startsWith('no-'))) {
      if (names.findLastIndex((name) => `no-${name}` === off) > names.lastIndexOf(off))
        delete values[off]
    }
    return { ...values, inputs: positionals }
  } catch (error) {
    throw usageError(`${reasonOf(error).split(/\.\s/)[0]}; see --help`)
  }
}

/** `parseArgs` cannot express that `--weld` may have a number or not, and takes -1 for a flag. */
function withNumbersAttached(args: string[]): string[] {
  const rewritten = [...args]
  for (let i = 0; i < rewritten.length && rewritten[i] !== '--'; i++) {
    const [flag, next = ''] = rewritten.slice(i, i + 2)
    if (!/^--(weld|\w+-bits)$/.test(flag)) continue
    if (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(next)) rewritten.splice(i, 2, `${flag}=${next}`)
    else if (flag === '--weld') rewritten[i] = '--weld=0'
  }
  return rewritten
}

/** Text that is no number stays as it is, to be refused with the other wrong values. */
function numberOf(text: string | undefined): number | string | undefined {
  return text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text
}

function parseRecompute(text: string): string[] {
  const names = splitList(text)
  const wrong = names.length > 0 ? names.find((name) => !/^(normal|tangent)$/.test(name)) : text
  if (wrong === undefined) return names
  throw usageError(`--recompute takes 'normal', 'tangent' or 'normal,tangent', not '${wrong}'`)
}

/** The flags as the options of `bake`, yet to be checked. */
export function optionsOf(flags: Flags): Record<keyof BakeOptions, unknown> {
  return {
    layout: flags.layout,
    recompute: flags.recompute?.flatMap(parseRecompute),
    optimize: flags.optimize,
    weld: flags['no-weld'] ? false : numberOf(flags.weld),
    prune: flags['no-prune'] ? false : flags.prune,
    tangents: flags.tangents,
    quantize: flags['no-quantize'] ? false : flags.quantize,
    reorder: flags['no-reorder'] ? false : flags.reorder,
    compress: flags['no-compress'] ? false : flags.compress,
    positionBits: numberOf(flags['position-bits']),
    uvBits: numberOf(flags['uv-bits']),
    normalBits: numberOf(flags['normal-bits']),
    allowLoss: flags['allow-loss'],
    backend: flags.backend,
  }
}
