import type { CallReport } from '@diecast/compiler'
import { writeSync } from 'node:fs'
import { checkOptions, type DiecastOptions } from '../plugin/options.js'
import { printReport } from '../plugin/report.js'

/** Reads options such as `report,strict,inspect=residual`. */
export function parseOptions(text: string): DiecastOptions {
  const entries = text
    .split(',')
    .filter((item) => item.trim() !== '')
    .map((item) => {
      const [, name, value = 'true'] = /^([^=]*)(?:=(.*))?$/s.exec(item.trim())!
      return [name, /^(true|false)$/.test(value) ? value === 'true' : value]
    })
  const options = checkOptions(Object.fromEntries(entries))
  return options.report ? { ...options, report: printAtOnce } : options
}

/** This thread's console would mix with the program's output, and lose lines at `process.exit`. */
function printAtOnce(call: CallReport): void {
  const { info } = console
  console.info = (text: string) => writeSync(2, `${text}\n`)
  try {
    printReport(call)
  } finally {
    console.info = info
  }
}
