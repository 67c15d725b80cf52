import { codeFrameColumns } from '@babel/code-frame'
import { DiecastError } from '@diecast/core'
import { relative } from 'node:path'
import { emitModule } from './emit/module.js'
import type { Printed, VirtualModules } from './emit/virtual.js'
import { Analysis, type Findings } from './fold/analysis.js'
import { foldCaller } from './fold/module.js'
import { rules } from './fold/rules.js'
import type { CallReport } from './plugin/options.js'
import type { Module } from './resolve/module.js'
import type { Program } from './resolve/program.js'

export { Program } from './resolve/program.js'

export interface Request {
  readonly program: Program
  readonly file: string
  readonly defines: ReadonlyMap<string, unknown>
  readonly virtual: VirtualModules
  readonly strict: boolean
  /** Whether the file is sure to be run. It walks the build's imports, so ask only at need. */
  readonly isSure: () => boolean
}

/** Specialises one file: resolve, evaluate and fold until the assumptions hold, then emit. */
export function transform(request: Request): Promise<{ output?: Printed; reports: CallReport[] }> {
  const { program, file, defines, virtual } = request
  const findings: Findings = { escaped: new Map(), slow: new Map() }
  return program.retryUntilResolved(() => {
    const caller = program.module(file)
    if (!caller) return { reports: [] }
    for (;;) {
      const analysis = new Analysis(program, caller, defines, findings, rules)
      const folded = foldCaller(analysis)
      // Each new attempt has one more literal ruled out, so this ends.
      if (analysis.mistaken) continue
      check(analysis, request)
      return { output: emitModule(analysis, folded, virtual), reports: analysis.reports }
    }
  })
}

function check({ caller, failures, reports }: Analysis, { strict, isSure }: Request): void {
  const [failure] = failures
  if (failure && isSure()) {
    const { line, column } = failure.call.loc!.start
    throw buildError(caller, 'static-assert', failure.message, line, column + 1)
  }
  const idle = reports.find(
    ({ kind, folded, nested }) => kind === 'template' && folded.length === 0 && !nested,
  )
  if (strict && idle) {
    const message = `this call of ${idle.name} has nothing to fold: ${idle.reason}`
    throw buildError(caller, 'not-specialised', message, idle.line, idle.column)
  }
}

function buildError(
  { id, code }: Module,
  kind: string,
  message: string,
  line: number,
  column: number,
): Error {
  const frame = codeFrameColumns(code, { start: { line, column } })
  const error = new DiecastError(
    kind,
    `${message}\n\n${relative(process.cwd(), id)}:${line}:${column}\n${frame}`,
  )
  // The plugin's own stack would only bury the user's line.
  return Object.assign(error, { stack: `DiecastError: ${error.message}` })
}
