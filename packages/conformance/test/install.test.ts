import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, it } from 'vitest'
import { manifestOf, pack, root, scratchFolder } from './tarballs.js'

const GEOMETRY = ['core', 'traits', 'policies', 'geometry'].map((name) => `packages/${name}`)
const BACKENDS = ['scalar', 'wasm', 'native'].map((name) => `packages/simd-${name}`)
const OTHERS = ['simd-webgpu', 'drivers', 'port-sim', 'port-firmata', 'port-linux']
const LIBRARIES = [...GEOMETRY, ...BACKENDS, ...OTHERS.map((name) => `packages/${name}`)]
const SLOW = { timeout: 300_000 }

/** A new project, with the tarballs and the tools installed by npm. */
function install(paths: string[], tools: string[] = []) {
  const folder = scratchFolder()
  // Nothing of this run's own npm or vitest may reach the user's.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*|npm_config_local_prefix)$/.test(name),
    ),
  )
  const run = (command: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env })
    expect(status, `${stdout}${stderr}`).toBe(0)
    return stdout.toString()
  }
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
  write('package.json', '{ "type": "module", "private": true }')
  const versions = tools.map((name) => `${name}@${manifestOf(root).devDependencies[name]}`)
  const tarballs = paths.map((path) => pack(path, folder))
  run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs, ...versions)
  return {
    folder,
    run,
    write,
    bin: (name: string, ...args: string[]) => run(join(folder, 'node_modules/.bin', name), ...args),
  }
}

it('geometry alone brings in only the toolkit', SLOW, () => {
  const { folder } = install(GEOMETRY)
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
  expect(Object.keys(packages).filter(Boolean).sort()).toEqual(
    GEOMETRY.map((path) => path.replace('packages', 'node_modules/@diecast')).sort(),
  )
})

it('diecast-bake bakes a model', SLOW, () => {
  const { bin } = install([...GEOMETRY, ...BACKENDS, 'apps/bake'])
  bin('diecast-bake', 'box', '--layout', 'lit', '-o', 'model.glb')
  const [report] = JSON.parse(bin('diecast-bake', 'model.glb', '--json')).files
  expect(report).toMatchObject({ triangles: 12, backend: 'native' })
  expect(report.bytes.after).toBeGreaterThan(report.bytes.before + 24 * 16)
})

it('a strict app compiles, runs in Node, and is specialised by Vite', SLOW, () => {
  const { folder, run, bin, write } = install(
    [...LIBRARIES, 'packages/unplugin'],
    ['typescript', 'vite'],
  )
  write(
    'app.ts',
    `import { Lit, sphere } from '@diecast/geometry'
    const vertices: number = sphere(Lit, { widthSegments: 8, heightSegments: 4 }).vertexCount
    console.log(vertices)`,
  )
  // With no `skipLibCheck`, and none of Node's types.
  const entries = [...LIBRARIES.map((path) => basename(path)), 'geometry/webgl', 'geometry/webgpu']
  write('all.ts', entries.map((name, i) => `export * as p${i} from '@diecast/${name}'`).join('\n'))
  const tsc = (flags: string) => bin('tsc', 'app.ts', 'all.ts', '--strict', ...flags.split(' '))
  tsc('--module esnext --moduleResolution bundler --noEmit')
  tsc('--module nodenext --outDir compiled')
  run(process.execPath, 'compiled/all.js')
  expect(run(process.execPath, 'compiled/app.js')).toBe('45\n')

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
