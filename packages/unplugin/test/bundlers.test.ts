import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import * as vite from 'vite'
import { describe, expect, it, vi } from 'vitest'
import webpack from 'webpack'
import forEsbuild from '../src/esbuild.js'
import forRolldown from '../src/rolldown.js'
import forRollup, { type CallReport } from '../src/rollup.js'
import forRspack from '../src/rspack.js'
import forVite from '../src/vite.js'
import forWebpack from '../src/webpack.js'
import { CORE, project, run } from './support.js'

const files = {
  'node_modules/filters/package.json':
    '{"type":"module","exports":"./index.js","dependencies":{"@diecast/core":"*"}}',
  'node_modules/filters/index.js': `export * from './filter.js'`,
  'node_modules/filters/blur.js': `export const blur = (x) => log('DEAD', x)`,
  'node_modules/filters/filter.js': `${CORE} import { blur } from './blur.js'
    let calls = 0
    export const filter = template(({ kind, gain }) => {
      staticAssert(gain < 10, 'the gain is too high')
      return (x) => (kind === 'blur' ? blur(x) : log(++calls, kind === 'sharp' ? 'SHARP' : 'SOFT', x * gain))
    })`,
  'config.js': `export const sharp = Object.freeze({ kind: 'sharp', gain: 2 })`,
  'main.js': `import * as all from 'filters'; import { sharp } from './config.js'
    all.filter(sharp)(1); all.filter({ kind: typeof KIND === 'undefined' ? 'soft' : KIND, gain: 3 })(1)`,
}
const expected = ['1 "SHARP" 2', '2 "SOFT" 3']
const define = { KIND: '"soft"' }

/** Builds main.js to out.js, with a source map. */
type Build = (folder: string, specialised: boolean, minimize?: boolean) => Promise<unknown>

const output = (folder: string) =>
  ({ file: join(folder, 'out.js'), format: 'iife', sourcemap: true }) as const

/** Rollup finds no packages by itself. */
const packages = (folder: string): rollup.Plugin => ({
  name: 'packages',
  resolveId: (id) =>
    ({
      filters: join(folder, 'node_modules/filters/index.js'),
      '@diecast/core': join(folder, '../node_modules/@diecast/core/dist/index.js'),
    })[id],
})

const viteConfig = (root: string): vite.InlineConfig => ({
  ...{ root, configFile: false, logLevel: 'silent' },
  build: {
    ...{ outDir: root, emptyOutDir: false, sourcemap: true },
    lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: () => 'out.js' },
  },
})

const webpackConfig = (folder: string) =>
  ({
    mode: 'production',
    context: folder,
    entry: './main.js',
    devtool: 'source-map',
    output: { path: folder, filename: 'out.js' },
  }) as const

type Stats = { hasErrors(): boolean; toString(preset: 'errors-only'): string }
const finish = (compiler: { run(done: (error: Error | null, stats?: Stats) => void): void }) =>
  new Promise((resolve, reject) =>
    compiler.run((error, stats) =>
      error || stats!.hasErrors()
        ? reject(error ?? new Error(stats!.toString('errors-only')))
        : resolve(stats),
    ),
  )

const builds: Record<string, Build> = {
  esbuild: (folder, on) =>
    esbuild.build({
      entryPoints: [join(folder, 'main.js')],
      outfile: join(folder, 'out.js'),
      ...{ bundle: true, sourcemap: true, minify: true, define, logLevel: 'silent' },
      plugins: on ? [forEsbuild()] : [],
    }),
  async rollup(folder, on) {
    // It has no define.
    writeFileSync(join(folder, 'main.js'), `const KIND = 'soft'; ${files['main.js']}`)
    const build = await rollup.rollup({
      input: join(folder, 'main.js'),
      plugins: [packages(folder), on && forRollup()],
    })
    await build.write(output(folder))
  },
  rolldown: (folder, on) =>
    rolldown.build({
      input: join(folder, 'main.js'),
      transform: { define },
      plugins: [on && forRolldown()],
      output: output(folder),
    }),
  vite: (root, on) => vite.build({ ...viteConfig(root), define, plugins: [on && forVite()] }),
  webpack: (folder, on, minimize = true) =>
    finish(
      webpack({
        ...webpackConfig(folder),
        optimization: { minimize },
        plugins: [new webpack.DefinePlugin(define), on && forWebpack()],
      }),
    ),
  rspack: (folder, on) =>
    finish(
      rspack({
        ...webpackConfig(folder),
        plugins: [new rspack.DefinePlugin(define), on && forRspack()],
      }),
    ),
}

const built = (folder: string) => readFileSync(join(folder, 'out.js'), 'utf8')

describe.each(Object.entries(builds))('%s', (_name, build) => {
  it('drops the branch and the import that no config uses, which alone it keeps', async () => {
    const [plain, specialised] = [project(files), project(files)]
    await build(plain, false)
    await build(specialised, true)
    expect([await run(built(plain)), await run(built(specialised))]).toEqual([expected, expected])
    expect([built(plain).includes('DEAD'), built(specialised).includes('DEAD')]).toEqual([
      true,
      false,
    ])
  })

  it('maps a copy to its template', async () => {
    const specialised = project(files)
    // The minifier of webpack maps all of a function that it inlines to the call.
    await build(specialised, true, false)
    const code = built(specialised)
    const lines = code.slice(0, code.lastIndexOf('log(', code.lastIndexOf('SHARP'))).split('\n')
    const map = new TraceMap(readFileSync(join(specialised, 'out.js.map'), 'utf8'))
    expect(
      originalPositionFor(map, { line: lines.length, column: lines.at(-1)!.length }),
    ).toMatchObject({
      source: expect.stringMatching(/filters\/filter\.js$/),
      line: 5,
    })
  })

  it('fails on a constant assertion', async () => {
    const folder = project({ ...files, 'config.js': files['config.js'].replace('2', '20') })
    await expect(build(folder, true)).rejects.toThrow(/the gain is too high[^]*main\.js:2:5/)
  })
})

describe('a changed config is followed', () => {
  const patience = { timeout: 20_000, interval: 200 }
  const gainBecomes = (folder: string, gain: number) =>
    vi.waitFor(
      async () => expect((await run(built(folder)))[0]).toBe(`1 "SHARP" ${gain}`),
      patience,
    )

  const watchers: Record<string, (folder: string) => Promise<() => unknown>> = {
    async esbuild(folder) {
      const entry = { entryPoints: [join(folder, 'main.js')], outfile: join(folder, 'out.js') }
      const context = await esbuild.context({ ...entry, bundle: true, plugins: [forEsbuild()] })
      await context.watch()
      return () => context.dispose()
    },
    async rollup(folder) {
      const watcher = rollup.watch({
        input: join(folder, 'main.js'),
        plugins: [packages(folder), forRollup()],
        output: output(folder),
      })
      return () => watcher.close()
    },
    async rolldown(folder) {
      const watcher = rolldown.watch({
        input: join(folder, 'main.js'),
        plugins: [forRolldown()],
        output: output(folder),
      })
      return () => watcher.close()
    },
    async webpack(folder) {
      const watching = webpack({
        ...webpackConfig(folder),
        cache: true,
        plugins: [forWebpack()],
      }).watch({}, () => {})
      return () => new Promise((resolve) => watching!.close(resolve))
    },
    async rspack(folder) {
      const watching = rspack({
        ...webpackConfig(folder),
        cache: true,
        plugins: [forRspack()],
      }).watch({}, () => {})
      return () => new Promise((resolve) => watching.close(() => resolve(0)))
    },
  }

  it.each(Object.entries(watchers))('by %s in watch mode', async (_name, watch) => {
    const folder = project(files)
    const stop = await watch(folder)
    try {
      await gainBecomes(folder, 2)
      await vi.waitFor(async () => {
        // Written each time, as a watcher may not be listening yet when its first build is out.
        writeFileSync(join(folder, 'config.js'), files['config.js'].replace('2', '5'))
        await new Promise((resolve) => setTimeout(resolve, 1500))
        expect(built(folder)).toMatch(/\* ?5|5 ?\*|,5\)/)
      }, patience)
      await gainBecomes(folder, 5)
    } finally {
      await stop()
    }
  })

  it.each(Object.entries(watchers))('and a dropped method returns, by %s', async (_name, watch) => {
    const folder = project({
      'made.js': `${CORE} const kit = template((n) => ({ a: () => log(n), b: () => log('LATER') }))
        export const made = kit(1)`,
      'page.js': 'log(0)',
      'main.js': `import './page.js'; import { made } from './made.js'; made.a()`,
    })
    const logged = async () => (await run(built(folder))).join()
    const stop = await watch(folder)
    try {
      await vi.waitFor(async () => expect(await logged()).toBe('0,1'), patience)
      expect(built(folder)).not.toContain('LATER')
      await vi.waitFor(async () => {
        writeFileSync(join(folder, 'page.js'), `import { made } from './made.js'; made.b()`)
        await new Promise((resolve) => setTimeout(resolve, 1000))
        expect(await logged()).toBe('"LATER",1')
      }, patience)
    } finally {
      await stop()
    }
  })

  it("by Vite's dev server", async () => {
    const root = project({
      'lib.ts': `${CORE} export const f = template((c: { n: number }) => (c.n > 1 ? 'LARGE' : 'SMALL') + Date.now())`,
      'config.ts': 'export const config = { n: 1 } as const',
      'main.ts': `import { config } from './config'; import { f } from './lib'; export const text = f(config)`,
    })
    const server = await vite.createServer({
      ...{ root, configFile: false, logLevel: 'silent', optimizeDeps: { noDiscovery: true } },
      server: { middlewareMode: true, ws: false },
      plugins: [forVite()],
    })
    const servedCopy = async () => {
      const { code } = (await server.transformRequest('/main.ts'))!
      const copy = /[^"]*diecast-virtual[^"]*/.exec(code)![0]
      return (await server.transformRequest(copy))!.code.split('//#')[0]
    }
    try {
      expect(await servedCopy()).toMatch(/^(?![^]*LARGE)[^]*SMALL/)
      expect((await server.ssrLoadModule('/main.ts')).text).toContain('SMALL')
      await vi.waitFor(async () => {
        writeFileSync(join(root, 'config.ts'), 'export const config = { n: 2 } as const')
        expect(await servedCopy()).toContain('LARGE')
      }, patience)
    } finally {
      await server.close()
    }
  })
})

it('stops failing a rebuild once the file with the assertion is loaded lazily', async () => {
  const folder = project({
    ...files,
    'main.js': `import './page.js'`,
    'page.js': `import './loud.js'`,
    'loud.js': `import { filter } from 'filters'; filter({ kind: 'soft', gain: 20 })`,
  })
  const context = await esbuild.context({
    entryPoints: [join(folder, 'main.js')],
    ...{ bundle: true, write: false, logLevel: 'silent', plugins: [forEsbuild()] },
  })
  try {
    await expect(context.rebuild()).rejects.toThrow('the gain is too high')
    writeFileSync(join(folder, 'main.js'), `if (log()) import('./page.js')`)
    expect((await context.rebuild()).outputFiles![0].text).toContain('the gain is too high')
  } finally {
    await context.dispose()
  }
})

it('does not take from a cache a config that another file has begun to change', async () => {
  const folder = project({
    ...files,
    'config.js': `export const sharp = { kind: 'sharp', gain: 2 }`,
    'tweak.js': 'log(0)',
    'page.js': `${CORE} import { sharp } from './config.js'
      const f = template((c) => log(c.gain > 2 ? 'HIGH' : 'LOW')); f(sharp)`,
    'main.js': `import './tweak.js'; import './page.js'`,
  })
  const settings = { input: join(folder, 'main.js'), plugins: [packages(folder), forRollup()] }
  const first = await rollup.rollup(settings)
  await first.write(output(folder))
  expect(built(folder)).not.toContain('HIGH')
  writeFileSync(join(folder, 'tweak.js'), `import { sharp } from './config.js'; sharp.gain = 3`)
  await (await rollup.rollup({ ...settings, cache: first.cache })).write(output(folder))
  expect(await run(built(folder))).toEqual(['"HIGH"'])
})

it('names the place as written, and adds no warning, after a Rollup plugin with no map', async () => {
  const folder = project(files)
  const banner: rollup.Plugin = { name: 'banner', transform: (code) => `\n\n\n${code}` }
  const lines: number[] = []
  const report = ({ file, line }: CallReport) => file.endsWith('main.js') && lines.push(line)
  const onwarn = vi.fn()
  const plugins = [packages(folder), banner, forRollup({ report })]
  const build = await rollup.rollup({ input: join(folder, 'main.js'), plugins, onwarn })
  await build.generate({})
  expect([lines, onwarn.mock.calls]).toEqual([[2, 2], []])
})

it.each(['before', 'after'])(
  'keeps the changes of a Rollup plugin that runs %s it',
  async (order) => {
    const folder = project({
      'version.js': `export const VERSION = '__VERSION__'`,
      'lib.js': `${CORE} export const f = template((a, b) => log(a, '__VERSION__', b))`,
      'main.js': `import { f } from './lib.js'; import { VERSION } from './version.js'; f(VERSION, log(0))`,
    })
    const replace: rollup.Plugin = {
      name: 'replace',
      transform: (code, id) =>
        id.startsWith(folder) ? { code: code.replaceAll('__VERSION__', '1.2'), map: null } : null,
    }
    const pair = order === 'before' ? [replace, forRollup()] : [forRollup(), replace]
    await (
      await rollup.rollup({ input: join(folder, 'main.js'), plugins: [packages(folder), ...pair] })
    ).write(output(folder))
    expect(built(folder)).not.toContain('template')
    expect(await run(built(folder))).toEqual(['0', '"1.2" "1.2" 0'])
  },
)

describe('a define that is no longer constant is not folded', () => {
  const reading = (name: string) =>
    project({ 'main.js': `${CORE} const f = template((mode) => log(mode)); f(${name})` })
  const tables = [{ MODE: '"first"' }, { MODE: 'Math.PI' }]
  const outputs = [['"first"'], [`${Math.PI}`]]

  it('where esbuild builds share the plugin', async () => {
    const entryPoints = [join(reading('MODE'), 'main.js')]
    const plugins = [forEsbuild()]
    const results = await Promise.all(
      tables.map(async (define) => {
        const settings = { entryPoints, define, plugins, bundle: true }
        return run((await esbuild.build({ ...settings, write: false })).outputFiles[0].text)
      }),
    )
    expect(results).toEqual(outputs)
  })

  it('where Rolldown builds use the plugin in turn', async () => {
    const folder = reading('MODE')
    const settings = { input: join(folder, 'main.js'), plugins: [forRolldown()] }
    for (const [i, define] of tables.entries()) {
      await rolldown.build({ ...settings, transform: { define }, output: output(folder) })
      expect(await run(built(folder))).toEqual(outputs[i])
    }
  })

  it('where Vite builds use the plugin in turn', async () => {
    const root = reading('MODE')
    const plugins = [forVite()]
    for (const [i, define] of tables.entries()) {
      await vite.build({ ...viteConfig(root), define, plugins })
      expect(await run(built(root))).toEqual(outputs[i])
    }
  })

  it("where it overrides webpack's mode", async () => {
    const folder = reading('process.env.NODE_ENV')
    const override = new webpack.DefinePlugin({ 'process.env.NODE_ENV': 'Math.PI' })
    await finish(webpack({ ...webpackConfig(folder), plugins: [override, forWebpack()] }))
    expect(await run(built(folder))).toEqual([`${Math.PI}`])
  })
})

describe.each(['esbuild', 'rolldown', 'vite'])('%s', (name) => {
  it('builds a types-only namespace beside a template, behind export *', async () => {
    const folder = project({
      'lib.ts': `${CORE} let calls = 0; const count = () => ++calls
        export namespace Kinds { export type Flag = boolean }
        export const f = template((on: Kinds.Flag) => log(on ? count() : 'DEAD'))`,
      'index.ts': `export * from './lib'`,
      'main.js': `import { f } from './index'; f(true)`,
    })
    await builds[name](folder, true)
    expect([await run(built(folder)), built(folder).includes('DEAD')]).toEqual([['1'], false])
  })
})

describe.each(['esbuild', 'rolldown', 'vite', 'webpack', 'rspack'])('%s', (name) => {
  it('specialises a call in an installed file that does not name Diecast', async () => {
    const folder = project({
      ...files,
      'package.json': '{"type":"module","dependencies":{"filters":"*"}}',
      'node_modules/filters/index.js': `import { filter } from './filter.js'
        export const soften = filter({ kind: 'soft', gain: 3 })`,
      'main.js': `import { soften } from 'filters'; soften(1)`,
    })
    await builds[name](folder, true)
    expect(await run(built(folder))).toEqual(['1 "SOFT" 3'])
    expect(built(folder)).not.toContain('DEAD')
  })

  it('keeps to `sideEffects: false` in the files that it reads', async () => {
    const folder = project({
      ...files,
      'node_modules/filters/package.json':
        '{"type":"module","sideEffects":false,"exports":"./index.js","dependencies":{"@diecast/core":"*"}}',
      'node_modules/filters/blur.js': `log('DEAD'); ${files['node_modules/filters/blur.js']}`,
    })
    await builds[name](folder, true)
    expect(built(folder)).not.toContain('DEAD')
  })
})
