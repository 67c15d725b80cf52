import diecast, { type CallReport, type DiecastOptions } from '@diecast/unplugin/esbuild'
import { build } from 'esbuild'
import { writeProgram } from '../apps.js'

export const IMPORTS = `import { constexpr, kernel, template } from '@diecast/core'
import { firstAvailable } from '@diecast/policies'
import { onScalar } from '@diecast/simd-scalar'
import { onWasm, wasmArrays } from '@diecast/simd-wasm'`

/**
 * Bundles a program that has `IMPORTS` on its first line, runs it, and gives what it exports. With
 * `plugin: false` it is built without the plugin.
 */
export async function runApp(name: string, code: string, plugin: DiecastOptions | false = {}) {
  const reports: CallReport[] = []
  const report = (call: CallReport) => void (call.target && reports.push(call))
  const { outputFiles } = await build({
    entryPoints: [writeProgram(`kernels/${name}`, `${IMPORTS.replaceAll('\n', '; ')}; ${code}`)],
    ...{ bundle: true, minify: true, write: false, globalName: 'app', logLevel: 'silent' },
    plugins: plugin ? [diecast({ report, ...plugin })] : [],
  })
  const { text } = outputFiles[0]
  return { app: new Function(`'use strict';${text};return app`)(), reports, text }
}

/** The source of a table of kernels, from that of each. */
export function tableOf(kernels: Record<string, string>) {
  return `{\n${Object.entries(kernels)
    .map(([name, code]) => `${name}: ${code},\n`)
    .join('')}}`
}
