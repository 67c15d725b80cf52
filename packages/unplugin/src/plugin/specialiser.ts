import {
  Compiler,
  GENERATED_PREFIX,
  type BuildSettings,
  type Compiled,
  type GeneratedModule,
  type Host,
  type Source,
} from '@diecast/compiler'
import { resolve } from 'node:path'
import type { DiecastOptions } from './options.js'
import { printReport, warnOfKernel } from './report.js'
import { writeResidual } from './residual.js'

/** Matches the name of a generated module, wherever in an id a bundler keeps it. */
export const GENERATED = new RegExp(`${GENERATED_PREFIX}[\\w$-]+`)

/** The compiler for one build, with what the plugin's options add to it. */
export class Specialiser {
  readonly #compiler: Compiler
  readonly #options: DiecastOptions
  readonly #root: string
  /** Never emptied: a bundler's cache may ask for a copy without compiling its caller again. */
  readonly #generated = new Map<string, GeneratedModule>()

  constructor(options: DiecastOptions, root: string, settings: BuildSettings) {
    this.#compiler = new Compiler({ ...settings, strict: options.strict })
    this.#options = options
    this.#root = root
  }

  isSource(id: string): boolean {
    return this.#compiler.isSource(id)
  }

  /** Drops all that a changed file could make untrue. */
  forget(): void {
    this.#compiler.forget()
  }

  async compile(id: string, source: Source, host: Host): Promise<Compiled> {
    return this.#record(id, await this.#compiler.compile(id, source, host), host)
  }

  /** Reports the calls in a component whose compiled text the bundler does not hand over. */
  async inspect(id: string, host: Host): Promise<Compiled> {
    return this.#record(id, await this.#compiler.inspect(id, host), host)
  }

  /** The generated module at a path. Failing that, as for a URL, the last one with its name. */
  generated(id: string): GeneratedModule | undefined {
    return this.#generated.get(id) ?? this.#generated.get(GENERATED.exec(id)?.[0] ?? '')
  }

  #record(id: string, compiled: Compiled, host: Host): Compiled {
    const { report, inspect } = this.#options
    for (const module of compiled.generated)
      this.#generated.set(host.pathOf(module), module).set(module.name, module)
    for (const call of compiled.reports) {
      if (report === true) printReport(call)
      else if (report) report(call)
      else if (report === undefined) warnOfKernel(call)
    }
    if (inspect) writeResidual(resolve(this.#root, inspect), this.#root, id, compiled)
    return compiled
  }
}
