import type { CallReport, KeptTest } from '@diecast/compiler'
import { relative } from 'node:path'
import { isInstalled } from './files.js'

type Write = (text: string) => void

export function printReport(call: CallReport, write: Write = console.info): void {
  const { file, name, folded, reason, nested, kept = [] } = call
  // In an installed package, or a template as written, there is nothing that the user can mend.
  if (isInstalled(file) || (nested && folded.length === 0)) return
  if (call.target) return write(aboutKernel(call))
  const outcome = folded.length > 0 ? `folded ${folded.join('; ')}` : 'left as it was'
  const why = reason ? ` (${reason})` : ''
  const tests = kept.map((test) => `\n  kept the test at ${placeOf(test)}: ${test.reason}`)
  write(`[diecast] ${placeOf(call)} ${name}: ${outcome}${why}${tests.join('')}`)
}

/** A kernel that falls to the next backend is many times slower, so that is said even with no `report`. */
export function warnOfKernel(call: CallReport, write: Write = console.warn): void {
  if (call.target && call.reason && !call.nested && !isInstalled(call.file))
    write(aboutKernel(call))
}

function aboutKernel(call: CallReport): string {
  const { name, target, reason } = call
  const outcome = reason ? `not compiled for ${target} (${reason})` : `compiled for ${target}`
  return `[diecast] ${placeOf(call)} ${name}: ${outcome}`
}

function placeOf({ file, line, column }: CallReport | KeptTest): string {
  return `${relative(process.cwd(), file)}:${line}:${column}`
}
