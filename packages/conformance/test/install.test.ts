import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { copyOfRepository, pack, scratchProject } from './outside.js'
import { entriesOf, manifestOf, root } from './workspace.js'

const GEOMETRY = ['core', 'traits', 'policies', 'geometry'].map((name) => `packages/${name}`)
const BACKENDS = ['scalar', 'wasm', 'native'].map((name) => `packages/simd-${name}`)
const OTHERS = ['simd-webgpu', 'drivers', 'port-sim', 'port-firmata', 'port-linux']
const LIBRARIES = [...GEOMETRY, ...BACKENDS, ...OTHERS.map((name) => `packages/${name}`)]
const SLOW = { timeout: 600_000 }

/** A new project, in which npm has installed these. */
function install(specifiers: (folder: string) => string[]) {
  const project = scratchProject()
  project.write('package.json', '{ "type": "module", "private": true }')
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  project.run('npm', 'install', ...flags, ...specifiers(project.folder))
  return project
}

function installTarballs(paths: string[], tools: string[] = []) {
  const versions = tools.map((name) => `${name}@${manifestOf(root).devDependencies[name]}`)
  return install((folder) => [...paths.map((path) => pack(path, folder)), ...versions])
}

it('geometry alone brings in only the toolkit', SLOW, () => {
  const { folder } = installTarballs(GEOMETRY)
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
  expect(Object.keys(packages).filter(Boolean).sort()).toEqual(
    GEOMETRY.map((path) => path.replace('packages', 'node_modules/@diecast')).sort(),
  )
})

it.each([
  ['tarballs', () => installTarballs(['packages/core', 'packages/simd-native', 'apps/bake'])],
  [
    'a git URL',
    () => install(() => [`@diecast/bake@git+${pathToFileURL(copyOfRepository().folder)}`]),
  ],
])('diecast-bake and bake(), from %s, bake a model', SLOW, (_, installed) => {
  const { bin, run, write } = installed()
  bin('diecast-bake', 'box', '--layout', 'lit', '-o', 'model.glb')
  const [report] = JSON.parse(bin('diecast-bake', 'model.glb', '--json')).files
  expect(report).toMatchObject({ triangles: 12, backend: 'native' })
  expect(report.bytes.after).toBeGreaterThan(report.bytes.before + 24 * 16)

  write(
    'app.ts',
    `import { bake, type BakeOptions } from '@diecast/bake'
    const options: BakeOptions = { optimize: true }
    const { glb, report } = await bake('model.glb', options)
    console.log(report.triangles, glb.length === report.bytes.after)`,
  )
  // With no `skipLibCheck`, and none of Node's types.
  run(join(root, 'node_modules/.bin/tsc'), 'app.ts', '--strict', '--module', 'nodenext')
  expect(run(process.execPath, 'app.js')).toBe('12 true\n')
})

it('a strict app compiles, runs in Node, and is specialised by Vite', SLOW, () => {
  const { folder, run, bin, write } = installTarballs(
    [...LIBRARIES, 'packages/compiler', 'packages/unplugin'],
    ['typescript', 'vite'],
  )
  write(
    'app.ts',
    `import { Lit, sphere } from '@diecast/geometry'
    const vertices: number = sphere(Lit, { widthSegments: 8, heightSegments: 4 }).vertexCount
    console.log(vertices)`,
  )
  // With no `skipLibCheck`, and none of Node's types.
  const entries = LIBRARIES.flatMap(entriesOf)
    .map(({ specifier }) => specifier)
    .filter((specifier) => !/three|gltf/.test(specifier))
  write('all.ts', entries.map((name, i) => `export * as p${i} from '${name}'`).join('\n'))
  // A library must be able to name, in its own declarations, whatever it infers from ours.
  write(
    'library.ts',
    `import * as drivers from '@diecast/drivers'
    import { defineLayout, MeshSource, planGrids, sphere, startShape, type ParametricOptions } from '@diecast/geometry'
    import * as policies from '@diecast/policies'
    import { simulatedBoard } from '@diecast/port-sim'
    import { scalar } from '@diecast/simd-scalar'
    import { webgpu } from '@diecast/simd-webgpu'
    import * as traits from '@diecast/traits'
    export const Flat = defineLayout({ position: 'float32x3' })
    export const shapes = [sphere(Flat), startShape(Flat, 3, 1), MeshSource] as const
    export const plan = planGrids([{ columns: 1, rows: 1 }])
    export const surface = { func: (u, v, target) => void target.set(u, v, 0) } satisfies ParametricOptions
    export const grid = plan.grids[0]
    export const Options = policies.defineConfig('a', { n: 1, b: { from: (b?: string) => b } })
    export const resolve = (given: policies.ConfigInput<typeof Options>) => policies.configure(Options, given)
    export const part = policies.policy({ name: 'part', state: () => ({ n: 0 }) })
    export const create = policies.host([part])
    export const assets = policies.resources({ text: { load: (name: string) => name } })
    export const backend = policies.firstAvailable(webgpu, scalar)
    export const Named = traits.concept('Named', { name: 'string' })
    export const Port = traits.concept('Port', { write: 'function' }, Named)
    export const Register = traits.bitFields(8, { on: 1 })
    export const source = traits.dispatch(traits.implement(traits.trait(Named), Error, (e) => e))
    export const display = (digits: number) => drivers.sevenSegment(drivers.ht16k33({ digits }, simulatedBoard().i2c))`,
  )
  const tsc = (flags: string) =>
    bin('tsc', 'app.ts', 'all.ts', 'library.ts', '--strict', '--declaration', ...flags.split(' '))
  tsc('--module esnext --moduleResolution bundler --outDir bundled')
  tsc('--module nodenext --outDir compiled')
  run(process.execPath, 'compiled/all.js')
  expect(run(process.execPath, 'compiled/app.js')).toBe('45\n')
  const hook = ['--import', '@diecast/unplugin/register']
  expect(run(process.execPath, ...hook, 'compiled/app.js')).toBe('45\n')

  write('index.html', '<script type="module" src="./app.ts"></script>')
  const built = (plugins: string) => {
    write(
      'vite.config.js',
      `import diecast from '@diecast/unplugin/vite'
      export default { plugins: [${plugins}], build: { modulePreload: false } }`,
    )
    bin('vite', 'build')
    const file = join(folder, 'dist/assets', readdirSync(join(folder, 'dist/assets'))[0])
    expect(run(process.execPath, file)).toBe('45\n')
    return readFileSync(file).length
  }
  expect(built('diecast()')).toBeLessThan(built('') / 5)
})
