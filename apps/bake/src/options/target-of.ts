import type { Precision, Target } from '../bake/target.js'
import { usageError } from '../errors.js'
import { chooseBackend } from './backend.js'
import type { BakeOptions } from './bake-options.js'
import { checkOptions } from './check.js'
import { parseLayout } from './layout.js'
import type { Spelling } from './spelling.js'

/** Checks the options, and fills in their defaults. */
export function targetOf(options: unknown, spell: Spelling): Target {
  checkOptions(options, spell)
  const { optimize = false, weld = optimize, prune = optimize, recompute = [] } = options
  const channels = parseLayout(options.layout ?? 'normal-mapped', spell('layout'))
  const absent = recompute.find((channel) => !channels.has(channel))
  if (absent) throw usageError(`${spell('recompute')} ${absent} needs ${absent} in the layout`)
  return {
    channels,
    mayDrop: options.layout !== undefined,
    recompute: new Set(recompute),
    weld: weld === false ? undefined : weld === true ? 0 : weld,
    prune,
    tangents: options.tangents ?? (optimize || prune ? 'needed' : 'always'),
    quantize: precisionOf(options, spell),
    reorder: options.reorder ?? optimize,
    compress: options.compress ?? optimize,
    allowLoss: options.allowLoss ?? false,
    backend: chooseBackend(options.backend, spell('backend')),
  }
}

function precisionOf(options: BakeOptions, spell: Spelling): Precision | undefined {
  const { positionBits = 14, uvBits = 12, normalBits = 8, quantize = options.optimize } = options
  if (quantize) return { position: positionBits, uv: uvBits, normal: normalBits }
  const idle = (['positionBits', 'uvBits', 'normalBits'] as const).find((key) => options[key])
  if (!idle) return undefined
  throw usageError(
    `${spell(idle)} is the precision of ${spell('quantize')}, which is off; ` +
      `turn that on, alone or with ${spell('optimize')}`,
  )
}
