import type { CallReport, KeptTest } from '@diecast/compiler'
import { relative } from 'node:path'
import { isInstalled } from './files.js'

export function printReport(call: CallReport): void {
  const { file, name, folded, reason, nested, kept = [] } = call
  // In an installed package, or a template as written, there is nothing that the user can mend.
  if (isInstalled(file) || (nested && folded.length === 0)) return
  const outcome = folded.length > 0 ? `folded ${folded.join('; ')}` : 'left as it was'
  const why = reason ? ` (${reason})` : ''
  const tests = kept.map((test) => `\n  kept the test at ${placeOf(test)}: ${test.reason}`)
  console.info(`[diecast] ${placeOf(call)} ${name}: ${outcome}${why}${tests.join('')}`)
}

function placeOf({ file, line, column }: CallReport | KeptTest): string {
  return `${relative(process.cwd(), file)}:${line}:${column}`
}
