import * as esbuild from 'esbuild'
import { execFile } from 'node:child_process'
import { cpSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { rollup } from 'rollup'
import * as vite from 'vite'
import { afterEach, describe, expect, it, vi } from 'vitest'
import webpack, { type Configuration } from 'webpack'
import forEsbuild from '../../src/esbuild.js'
import forRollup from '../../src/rollup.js'
import forTurbopack from '../../src/turbopack.js'
import forVite from '../../src/vite.js'
import forWebpack from '../../src/webpack.js'
import { project } from '../support.js'
import { node } from './apps.js'

const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url))
const HOOK = ['--import', '@diecast/unplugin/register']
/** Not a multiple of the vector's width. */
const COUNT = 11
const TIME = 0.5
const POINTS = Array.from({ length: 3 * COUNT }, (_, at) => (at - 9) / 16)

const kernels = (height = 0.1) => `import { kernel } from '@diecast/core'

export const ripple = kernel({ points: Float32Array, time: Number }, (i, { points, time }) => {
  const x = points[3 * i]
  const z = points[3 * i + 2]
  points[3 * i + 1] = ${height} * Math.sin(8 * Math.sqrt(x * x + z * z) - time)
})

export const tally = kernel({ bins: Uint32Array, values: Uint8Array }, (i, { bins, values }) => {
  bins[values[i]] += 1
})`

/** `tally` scatters, so it is refused. */
const files = {
  'kernels.js': kernels(),
  'backend.js': `import { firstAvailable } from '@diecast/policies'
    import { onScalar } from '@diecast/simd-scalar'
    import { onWasm } from '@diecast/simd-wasm'
    import { ripple, tally } from './kernels.js'
    export const backend = firstAvailable(onWasm({ ripple, tally }), onScalar({ ripple, tally }))`,
  'main.js': `import { backend } from './backend.js'
    const points = Float32Array.of(${POINTS})
    const bins = new Uint32Array(2)
    backend.kernels.ripple({ points, time: ${TIME} }, ${COUNT})
    backend.kernels.tally({ bins, values: Uint8Array.of(1, 0, 1) }, 3)
    console.log(JSON.stringify({ chosen: backend.chosen, points: [...points], bins: [...bins] }))`,
}
const REFUSAL = /kernels\.js:10:\d+.* scatters into bins/

/** A project with Diecast's packages as npm would install them. */
function app() {
  const root = project(files)
  const scope = join(root, 'node_modules/@diecast')
  for (const name of ['core', 'traits', 'policies', 'simd-scalar', 'simd-wasm']) {
    for (const part of ['dist', 'package.json'])
      cpSync(join(PACKAGES, name, part), join(scope, name, part), { recursive: true })
  }
  symlinkSync(join(PACKAGES, 'unplugin'), join(scope, 'unplugin'), 'junction')
  return root
}

function expectRippled(printed: string, { on = 'wasm', height = 0.1 } = {}) {
  const points = POINTS.map((value, at) => {
    if (at % 3 !== 1) return value
    const distance = Math.hypot(POINTS[at - 1], POINTS[at + 1])
    return expect.closeTo(height * Math.sin(8 * distance - TIME), 5)
  })
  expect(JSON.parse(printed)).toEqual({
    chosen: { ripple: on, tally: 'scalar' },
    points,
    bins: [1, 2],
  })
}

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mock.calls.map((call) => call.join(' '))
}
afterEach(() => vi.restoreAllMocks())

async function withWebpack(root: string, more: Configuration) {
  const compiler = webpack({
    ...{ mode: 'production', context: root, entry: './main.js', optimization: { minimize: false } },
    output: { path: join(root, 'dist'), filename: 'main.cjs' },
    ...more,
  })
  const stats = await new Promise<webpack.Stats>((resolve, reject) =>
    compiler.run((error, stats) => compiler.close(() => (error ? reject(error) : resolve(stats!)))),
  )
  expect(stats.compilation.errors).toEqual([])
  stats.compilation.warnings.forEach(({ message }) => console.warn(message))
  return 'dist/main.cjs'
}

/** Each builds the app, and returns the file to run. */
const builds: Record<string, (root: string) => Promise<string>> = {
  async Vite(root) {
    const input = join(root, 'main.js')
    await vite.build({
      ...{ root, configFile: false, logLevel: 'silent', plugins: [forVite()] },
      build: {
        modulePreload: false,
        rolldownOptions: { input, output: { entryFileNames: 'main.js' } },
      },
    })
    return 'dist/main.js'
  },

  async Rollup(root) {
    // Rollup finds no packages by itself.
    const { resolve } = createRequire(join(root, 'main.js'))
    const resolveId = (id: string) => (id.startsWith('@diecast/') ? resolve(id) : null)
    const plugins = [{ name: 'packages', resolveId }, forRollup()]
    const build = await rollup({ input: join(root, 'main.js'), plugins })
    await build.write({ dir: join(root, 'dist') })
    return 'dist/main.js'
  },

  webpack: (root) => withWebpack(root, { plugins: [forWebpack()] }),

  // Turbopack comes only inside Next.js. It runs loaders as webpack does, so webpack stands in.
  "Turbopack's loader"(root) {
    // A loader has to be a file that Node can load, and ours is still TypeScript here.
    const loader = join(root, 'relay.cjs')
    writeFileSync(
      loader,
      `module.exports = function (...args) {
        this.getOptions().diecast.apply(Object.create(this, { getOptions: { value: () => ({}) } }), args)
      }`,
    )
    const rule = { exclude: /node_modules/, loader, options: { diecast: forTurbopack } }
    return withWebpack(root, { module: { rules: [rule] } })
  },

  async 'esbuild without bundle'(root) {
    await esbuild.build({
      ...{ absWorkingDir: root, entryPoints: Object.keys(files), outdir: 'dist', format: 'esm' },
      ...{ logLevel: 'silent', plugins: [forEsbuild()] },
    })
    return 'dist/main.js'
  },

  async "a library's build, with its dependencies external"(root) {
    await vite.build({
      ...{ root, configFile: false, logLevel: 'silent', plugins: [forVite()] },
      build: {
        lib: { entry: 'backend.js', formats: ['es'], fileName: '[name]' },
        rolldownOptions: { external: [/^@diecast\//] },
      },
    })
    writeFileSync(join(root, 'user.js'), files['main.js'].replace('./', './dist/'))
    return 'user.js'
  },
}

describe('a kernel is compiled, and a refused one is warned of once, under', () => {
  it.each(Object.keys(builds))('%s', async (name) => {
    const [root, warnings] = [app(), watchWarnings()]
    expectRippled(await node(root, await builds[name](root)))
    expect(warnings()).toEqual([expect.stringMatching(REFUSAL)])
  })

  it("Vite's dev server, also after an edit", async () => {
    const [root, warnings] = [app(), watchWarnings()]
    const server = await vite.createServer({
      ...{ root, configFile: false, logLevel: 'silent', optimizeDeps: { entries: ['main.js'] } },
      // The test tells of the change itself, so that it cannot be seen twice.
      server: { middlewareMode: true, ws: false, watch: null },
      plugins: [forVite()],
    })
    const { client } = server.environments
    const send = vi.spyOn(client.hot, 'send')

    /** Fetches the modules that a browser would, and runs them. */
    async function visit() {
      const browser: esbuild.Plugin = {
        name: 'browser',
        setup(build) {
          build.onResolve({ filter: /^/ }, ({ path }) => ({ path, namespace: 'served' }))
          build.onLoad({ filter: /^/ }, async ({ path }) => {
            const url = path.replace(/^\/@id\//, '').replace('__x00__', '\0')
            return { contents: (await client.transformRequest(url))!.code }
          })
        },
      }
      await esbuild.build({
        ...{ entryPoints: ['/main.js'], outfile: join(root, 'page.mjs'), bundle: true },
        ...{ format: 'esm', logLevel: 'silent', plugins: [browser] },
      })
      return node(root, 'page.mjs')
    }

    try {
      expectRippled(await visit())
      expect(warnings()).toEqual([expect.stringMatching(REFUSAL)])

      send.mockClear()
      writeFileSync(join(root, 'kernels.js'), kernels(0.7))
      server.watcher.emit('change', join(root, 'kernels.js'))
      await vi.waitFor(() => expect(send).toHaveBeenCalled(), { timeout: 20_000 })
      expectRippled(await visit(), { height: 0.7 })
    } finally {
      await server.close()
    }
  })

  it('node --import', async () => {
    const root = app()
    const env = { PATH: process.env.PATH, NO_COLOR: '1' }
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...HOOK, 'main.js'], {
      cwd: root,
      env,
    })
    expectRippled(stdout)
    const warnings = stderr.split('\n').filter((line) => line.includes('[diecast]'))
    expect(warnings).toEqual([expect.stringMatching(REFUSAL)])
  })
})

it('runs on onScalar in Node without the hook', async () => {
  expectRippled(await node(app(), 'main.js'), { on: 'scalar' })
})
