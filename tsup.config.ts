import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig, type Options } from 'tsup'

interface Manifest {
  name: string
  diecast?: { specialise?: boolean; bundle?: boolean; workers?: string[] }
  bin?: Record<string, string>
  exports?: Record<string, { default: string }>
}

// tsup runs in each package's folder and finds this file by looking upward.
const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest

function entryOf(built: string): [string, string] {
  const name = built.replace(/^\.\/dist\/|\.js$/g, '')
  return [name, `src/${name}.ts`]
}

const typedEntries = Object.values(manifest.exports ?? {}).map((target) => entryOf(target.default))
const scripts = [...Object.values(manifest.bin ?? {}), ...(manifest.diecast?.workers ?? [])]

/** A package can ask for its own templates to be specialised, for users who have no bundler. */
function plugins(): Options['esbuildPlugins'] {
  if (!manifest.diecast?.specialise) return []
  const load = createRequire(`${process.cwd()}/`)
  const { default: diecast } = load('@diecast/unplugin/esbuild') as { default: () => never }
  return [diecast()]
}

/** A tool that only Node loads starts sooner from a few files. They hold its `devDependencies`. */
const bundle = manifest.diecast?.bundle === true

export default defineConfig({
  entry: bundle
    ? Object.fromEntries([...typedEntries, ...scripts.map(entryOf)])
    : ['src/**/*.ts', '!src/**/*.{test,test-d,d}.ts'],
  // One output file for each module, so that `sideEffects: false` lets a bundler skip whole files.
  bundle,
  format: 'esm',
  target: 'es2022',
  clean: true,
  esbuildPlugins: plugins(),
  // Nothing is bundled, but the specialiser may then read what a constant imports.
  noExternal: bundle ? [] : [/^@diecast\//],
  dts: typedEntries.length > 0 && {
    entry: Object.fromEntries(typedEntries),
    // Resources have `Symbol.dispose`, which a user's own `lib` may lack.
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: {
      // tsup sets `baseUrl`, which TypeScript 6 deprecates.
      ignoreDeprecations: '6.0',
      // A package may import itself by name, and its types are not built yet.
      paths: { [manifest.name]: [`${process.cwd()}/src/index.ts`] },
    },
  },
})
