import { buildSync } from 'esbuild'
import { execFileSync, spawnSync } from 'node:child_process'
import { isBuiltin } from 'node:module'
import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { pack, scratchFolder } from './outside.js'
import { folders, libraries, manifestOf, published, root } from './workspace.js'

const TOOLKIT = ['core', 'traits', 'policies']

/** What each package may import from the workspace. Each imports only those above it. */
const IMPORTS: Record<string, string[]> = {
  core: [],
  traits: ['core'],
  policies: ['core', 'traits'],
  geometry: TOOLKIT,
  drivers: TOOLKIT,
  'simd-scalar': ['core', 'traits'],
  'simd-wasm': ['core'],
  'simd-native': ['core'],
  'simd-webgpu': ['core'],
  'port-sim': ['core', 'policies'],
  'port-firmata': ['core', 'policies'],
  'port-linux': ['core', 'policies'],
  compiler: ['core'],
  unplugin: ['core', 'compiler'],
}
const FOR_NODE = ['port-firmata', 'port-linux', 'compiler', 'unplugin']

it('has a row for every package', () => {
  expect(Object.keys(IMPORTS).sort()).toEqual(libraries.map((path) => basename(path)))
})

/** Each module, and what it imports at run time. */
function modulesOf(folder: string, pattern: string) {
  return buildSync({
    ...{ absWorkingDir: folder, entryPoints: [pattern], outdir: 'unwritten', write: false },
    ...{ bundle: true, packages: 'external', format: 'esm', platform: 'node', metafile: true },
    // Vite gives these as text.
    external: ['*?raw'],
    logLevel: 'error',
  }).metafile.inputs
}

/** The packages that the built files import. */
function importedBy(folder: string) {
  const imports = Object.values(modulesOf(folder, 'dist/**/*.js')).flatMap((file) => file.imports)
  const names = imports
    .filter(({ external, path }) => external && !path.startsWith('.'))
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)![0])
  return [...new Set(names)]
}

it.each(Object.keys(IMPORTS))('%s imports only what it may, and declares it', (name) => {
  const folder = join(root, 'packages', name)
  const { dependencies, peerDependencies, sideEffects } = manifestOf(folder)
  const declared = Object.keys({ ...dependencies, ...peerDependencies })
  const above = Object.keys(IMPORTS).slice(0, Object.keys(IMPORTS).indexOf(name))
  const ours = declared.filter((each) => each.startsWith('@diecast/'))
  expect(ours.sort()).toEqual(IMPORTS[name].map((each) => `@diecast/${each}`).sort())
  expect(above).toEqual(expect.arrayContaining(IMPORTS[name]))
  expect(sideEffects).toBe(false)

  // A package's `exports` let it import itself by name, as core does for the plugin's sake.
  const imported = importedBy(folder).filter((each) => each !== `@diecast/${name}`)
  expect(imported).toEqual(expect.arrayContaining(ours))
  const allowed = (each: string) =>
    isBuiltin(each) ? FOR_NODE.includes(name) : declared.includes(each)
  expect(imported.filter((each) => !allowed(each))).toEqual([])
})

/** An interpreter's rules call each other as syntax nests, so the files of each are checked as one. */
const INTERPRETERS = /^src\/(specialise|kernel\/translate)\/.*/

it.each(folders.filter((path) => path !== 'packages/conformance'))(
  'no module of %s leads back to itself',
  (path) => {
    const unitOf = (file: string) =>
      path === 'packages/compiler' ? file.replace(INTERPRETERS, '$1') : file
    const modules: Record<string, Set<string>> = {}
    for (const [file, { imports }] of Object.entries(modulesOf(join(root, path), 'src/**/*.ts'))) {
      const targets = imports.filter((each) => !each.external).map((each) => unitOf(each.path))
      const unit = unitOf(file)
      modules[unit] = new Set([
        ...(modules[unit] ?? []),
        ...targets.filter((each) => unit === file || each !== unit),
      ])
    }
    const cleared = new Set<string>()
    const visit = (file: string, trail: string[]) => {
      expect(trail, `${[...trail, file].join(' → ')}`).not.toContain(file)
      if (cleared.has(file)) return
      for (const each of modules[file]) visit(each, [...trail, file])
      cleared.add(file)
    }
    for (const file in modules) visit(file, [])
    expect(cleared.size).toBeGreaterThan(1)
  },
)

describe.each(published)('%s', (path) => {
  it('packs its README, its licence and no tests, and passes publint and are-the-types-wrong', () => {
    const tarball = pack(path, scratchFolder())
    const files = execFileSync('tar', ['tzf', tarball]).toString().split('\n')
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
    expect(files.filter((file) => /\.test[.-]|^package\/(src|test|build)\//.test(file))).toEqual([])

    const checks = [['publint', 'run', tarball, '--strict']]
    if (manifestOf(join(root, path)).exports)
      checks.push(['attw', tarball, '--profile=esm-only', '--no-definitely-typed'])
    for (const [tool, ...args] of checks) {
      const { status, stdout, stderr } = spawnSync(join(root, 'node_modules/.bin', tool), args)
      expect(status, `${stdout}${stderr}`).toBe(0)
    }
  })
})
