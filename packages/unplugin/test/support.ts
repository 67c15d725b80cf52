import { build, type BuildOptions } from 'esbuild'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect } from 'vitest'
import diecast, { type CallReport, type DiecastOptions } from '../src/esbuild.js'

export type Files = Record<string, string>

export const CORE = "import { constexpr, staticAssert, template } from '@diecast/core';"

const root = realpathSync(mkdtempSync(join(tmpdir(), 'diecast-unplugin-')))
mkdirSync(join(root, 'node_modules/@diecast'), { recursive: true })
symlinkSync(
  fileURLToPath(new URL('../../core', import.meta.url)),
  join(root, 'node_modules/@diecast/core'),
  'junction',
)
afterAll(() => rmSync(root, { recursive: true, force: true }))

/** A new package with these files, in which `@diecast/core` resolves. */
export function project(files: Files) {
  const folder = mkdtempSync(join(root, 'app-'))
  for (const [name, code] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code)
  }
  return folder
}

export async function bundle(folder: string, plugin?: DiecastOptions, settings: BuildOptions = {}) {
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.ts')],
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    plugins: plugin ? [diecast(plugin)] : [],
    ...settings,
  })
  return outputFiles![0].text
}

/** A value as text that tells −0, NaN, holes, frozenness and shared objects apart. */
function show(value: unknown, seen: unknown[]): string {
  if (typeof value === 'function') return 'function'
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`
  if (value instanceof Error)
    return value.name === 'DiecastError' ? `${value.name}: ${value.message}` : value.name
  if (seen.includes(value)) return `#${seen.indexOf(value)}`
  seen.push(value)
  const entries = Object.entries(value).map(([key, child]) => `${key}:${show(child, seen)}`)
  return `${Object.isFrozen(value) ? 'frozen ' : ''}${Object.getPrototypeOf(value)?.constructor.name.replace(/^_|\d+$/g, '')}{${entries}}`
}

/** Runs a bundle, and returns all that it gave to the global `log`, and anything it threw. */
export async function run(code: string) {
  const lines: string[] = []
  const seen: unknown[] = []
  const log = (...values: unknown[]) => (
    lines.push(values.map((value) => show(value, seen)).join(' ')),
    values[0]
  )
  const AsyncFunction = (async () => {}).constructor as FunctionConstructor
  await AsyncFunction(
    'log',
    `'use strict';${code}`,
  )(log).catch((error: unknown) => log('threw', error))
  return lines
}

/** Builds with and without the plugin, checks that both do the same, and returns the specialised one. */
export async function specialise(source: Files | string, settings?: BuildOptions) {
  const folder = project(typeof source === 'string' ? { 'main.ts': CORE + source } : source)
  const reports: CallReport[] = []
  const plain = await bundle(folder, undefined, settings)
  const code = await bundle(folder, { report: (call) => reports.push(call) }, settings)
  const output = await run(code)
  expect(output, code).toEqual(await run(plain))
  return { code, plain, output, reports }
}
