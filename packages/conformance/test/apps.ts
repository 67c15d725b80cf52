import diecast from '@diecast/unplugin/esbuild'
import { build, type BuildOptions } from 'esbuild'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Writes a program where the workspace's packages resolve, and returns its path. */
export function writeProgram(name: string, code: string) {
  const path = fileURLToPath(new URL(`../generated/${name}.ts`, import.meta.url))
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, code)
  return path
}

export async function bundle(entry: string, specialised: boolean, options?: BuildOptions) {
  const { outputFiles } = await build({
    ...{ entryPoints: [entry], bundle: true, minify: true, write: false },
    ...{ logLevel: 'silent', format: 'esm', platform: 'node', target: 'node20' },
    ...options,
    plugins: specialised ? [diecast()] : [],
  })
  return outputFiles![0].text
}
