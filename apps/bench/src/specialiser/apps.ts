import diecast from '@diecast/unplugin/esbuild'
import { build, type BuildOptions } from 'esbuild'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Writes a small app among the build's own output, where the benchmark's dependencies resolve. */
export function writeApp(name: string, files: Record<string, string>): string {
  const folder = fileURLToPath(new URL(`../../dist/apps/${name}/`, import.meta.url))
  for (const [path, code] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
  return join(folder, 'main.js')
}

export async function minified(
  entry: string,
  specialised: boolean,
  options?: BuildOptions,
): Promise<string> {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: specialised ? [diecast()] : [],
    ...options,
  })
  return outputFiles[0].text
}

/** Bundles an app, and returns the function `run` that it exports. */
export async function loadRun<Result>(entry: string, specialised: boolean): Promise<() => Result> {
  const url = `data:text/javascript,${encodeURIComponent(await minified(entry, specialised))}`
  return ((await import(url)) as { run: () => Result }).run
}
