import { writeSync } from 'node:fs'
import { checkOptions, type DiecastOptions } from '../plugin/options.js'
import { printReport, warnOfKernel } from '../plugin/report.js'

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
  if (options.report === false) return options
  const print = options.report ? printReport : warnOfKernel
  return { ...options, report: (call) => print(call, writeAtOnce) }
}

/** This thread's console would mix with the program's output, and lose lines at `process.exit`. */
function writeAtOnce(text: string): void {
  writeSync(2, `${text}\n`)
}
