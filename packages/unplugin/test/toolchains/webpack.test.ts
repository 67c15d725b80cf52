import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { rspack } from '@rspack/core'
import { parse } from 'acorn'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import webpack, { type Configuration, type RuleSetRule } from 'webpack'
import forRspack from '../../src/rspack.js'
import forWebpack, { type CallReport } from '../../src/webpack.js'
import { app, installed, node, ONE, scale, shared, shipped, TEMPLATE } from './apps.js'

/** Builds main.ts to dist/main.cjs, and returns the errors. */
async function bundle(root: string, more: Configuration, bundler: unknown = webpack) {
  const compiler = (bundler as typeof webpack)({
    ...{ mode: 'production', context: root, entry: './main.ts' },
    output: { path: join(root, 'dist'), filename: 'main.cjs' },
    resolve: { extensions: ['.ts', '.js'] },
    plugins: [bundler === webpack ? forWebpack() : (forRspack() as never)],
    ...more,
  })
  const stats = await new Promise<webpack.Stats>((resolve, reject) =>
    compiler.run((error, stats) => compiler.close(() => (error ? reject(error) : resolve(stats!)))),
  )
  return stats.toJson({ all: false, errors: true }).errors!.map(({ message }) => message)
}

async function expectSpecialised(root: string, printed: string) {
  expect(await node(root, 'dist/main.cjs')).toBe(printed)
  expect(shipped(root).includes('DEAD')).toBe(false)
}

/** Node 20 cannot parse `using`, so this runs only if the copy is transpiled. */
const files = {
  ...scale,
  'guard.ts': `${TEMPLATE}
    export const guarded = template((config: { noisy: boolean }, x: number) => {
      using _lock = { [Symbol.dispose]: () => console.log('released') }
      if (config.noisy) console.log('DEAD')
      return [x].map((each) => \`\${each}\`)[0]
    })`,
  'main.ts': `${TEMPLATE}
    import { guarded } from './guard'
    import { scale } from './lib'
    const shift = template((config: { by: number }, x: number) => (config.by ? x + config.by : 'DEAD'))
    console.log(guarded({ noisy: false }, scale({ by: 3 }, ${ONE})), shift({ by: 1 }, ${ONE}))`,
}

const swc = (loader: string, target = 'es5'): RuleSetRule => ({
  test: /\.ts$/,
  loader,
  options: { jsc: { target, parser: { syntax: 'typescript' } } },
})
const swcLoader = installed('swc-loader')

describe('ts-loader, strict', () => {
  const compilerOptions = {
    ...{ strict: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler' },
    ...{ lib: ['es2022', 'esnext.disposable', 'dom'], types: [], skipLibCheck: true },
  }
  const typed = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) }
  const module = { rules: [{ test: /\.ts$/, loader: installed('ts-loader') }] }

  it('builds, specialised', async () => {
    const root = app(typed)
    expect(await bundle(root, { module })).toEqual([])
    await expectSpecialised(root, 'released\n3 2')
  })

  it.each([false, true])('reports each error once (transpileOnly: %s)', async (transpileOnly) => {
    // The second is of a kind that is found without types.
    const lib = `${scale['lib.ts']}\nexport const wrong: string = 1\nexport const big = 0o`
    const root = app({ ...typed, 'lib.ts': transpileOnly ? lib : lib.replace(/.*$/, '') })
    const rules = [{ ...module.rules[0], options: { transpileOnly } }]
    const errors = await bundle(root, { module: { rules } })
    expect(errors.filter((error) => /TS\d+/.test(error))).toEqual([
      expect.stringContaining(transpileOnly ? 'TS1351' : 'TS2322'),
    ])
  })
})

describe.each([
  ['webpack with swc-loader', webpack, swcLoader],
  ['Rspack with its own SWC', rspack, 'builtin:swc-loader'],
])('%s', (_name, bundler, loader) => {
  const plugin = (bundler === webpack ? forWebpack : forRspack) as typeof forWebpack

  it('gives ES5', async () => {
    const root = app(files)
    // Diecast's own packages are in newer syntax, as are most.
    const rules = [{ ...swc(loader), test: /\.[jt]s$/ }]
    const config = { target: ['web', 'es5'], module: { rules } }
    expect(await bundle(root, config, bundler)).toEqual([])
    await expectSpecialised(root, 'released\n3 2')
    expect(() => parse(shipped(root), { ecmaVersion: 5 })).not.toThrow()
  })

  it('maps a copy and its caller to their TypeScript', async () => {
    const root = app({
      'lib.ts': `${TEMPLATE}\ntype Flag = boolean\n\n\nexport const f = template((on: Flag) => {
        if (on) console.log('COPY')
        else console.log('DEAD')
      })`,
      'main.ts': `import { f } from './lib'\ntype A = 1\n\n\nf(true)\nconsole.log('CALLER')`,
    })
    const config: Configuration = {
      ...{ devtool: 'source-map', optimization: { minimize: false } },
      module: { rules: [swc(loader, 'es2022')] },
    }
    expect(await bundle(root, config, bundler)).toEqual([])
    const lines = shipped(root).split('\n')
    const map = new TraceMap(readFileSync(join(root, 'dist/main.cjs.map'), 'utf8'))
    const origins = ['COPY', 'CALLER'].map((word) => {
      const at = lines.findLastIndex((line) => line.includes(word))
      const place = { line: at + 1, column: lines[at].indexOf('console') }
      const { source, line } = originalPositionFor(map, place)
      return `${source?.split('/').at(-1)}:${line}`
    })
    expect(origins).toEqual(['lib.ts:6', 'main.ts:6'])
  })

  it('reports the place as written, without source maps', async () => {
    const main = `import { scale } from './lib'\ntype A = 1\n\n\n  scale({ by: 3 }, ${ONE} as A)`
    const calls: CallReport[] = []
    const plugins = [plugin({ report: (call) => calls.push(call) })]
    const config = { plugins, module: { rules: [swc(loader)] } }
    await bundle(app({ ...scale, 'main.ts': main }), config, bundler)
    expect(calls).toMatchObject([{ line: 5, column: 3 }])
  })

  it('asks a function in externals about each package', async () => {
    const widget = (name: string, other: string) => ({
      [`node_modules/${name}/package.json`]: `{"type":"module","exports":"./index.js","dependencies":{"@diecast/core":"*"}}`,
      [`node_modules/${name}/index.js`]: `${TEMPLATE}
        export const ${name} = template((on) => (on ? '${name}' : '${other}') + ${ONE})`,
    })
    const root = app({
      ...widget('inner', 'DEAD'),
      ...widget('outer', 'off'),
      'main.ts': `import { inner } from 'inner'; import { outer } from 'outer'
        console.log(inner(true), outer(true))`,
    })
    const externals: Configuration['externals'] = ({ request }, callback) =>
      callback(null, request === 'outer' ? 'commonjs outer' : undefined)
    const module = { rules: [swc(loader, 'es2022')] }
    expect(await bundle(root, { externals, module }, bundler)).toEqual([])
    await expectSpecialised(root, 'inner1 outer1')
    expect(shipped(root)).toContain('require("outer")')
  })

  it('folds what a loader makes of a constant, and not what is on disk', async () => {
    const root = app({
      ...scale,
      'config.js': 'export const BY = 1000',
      'replace.cjs': `module.exports = (code) => code.replace('1000', '7')`,
      'main.ts': `import { BY } from './config'; import { scale } from './lib'
        console.log(scale({ by: BY }, ${ONE}))`,
    })
    const rules = [swc(loader), { test: /config\.js$/, loader: join(root, 'replace.cjs') }]
    expect(await bundle(root, { module: { rules } }, bundler)).toEqual([])
    await expectSpecialised(root, '7')
  })

  it('serves a copy in a layer of its own', async () => {
    const root = app(files)
    const rules = [swc(loader, 'es2022'), { test: /lib\.ts$/, layer: 'library' }]
    expect(await bundle(root, { module: { rules } }, bundler)).toEqual([])
    await expectSpecialised(root, 'released\n3 2')
  })

  it('does not fold a module that the build replaces', async () => {
    const root = app({
      ...scale,
      'config.ts': 'export const BY = 1',
      'live.ts': 'export const BY = 7',
      'main.ts': `import { BY } from './config'; import { scale } from './lib'
        console.log(scale({ by: BY }, ${ONE}))`,
    })
    const replace = new bundler.NormalModuleReplacementPlugin(/\/config$/, './live') as never
    const config = { plugins: [replace, plugin()], module: { rules: [swc(loader)] } }
    expect(await bundle(root, config, bundler)).toEqual([])
    expect(await node(root, 'dist/main.cjs')).toBe('7')
  })

  describe('keeps a method that is only called from', () => {
    const { ProvidePlugin, EntryPlugin, container } = bundler as typeof webpack
    async function built(main: string, other?: (root: string) => unknown) {
      const root = app(shared(main))
      const config: Configuration = {
        target: 'node',
        output: { path: join(root, 'dist'), filename: '[name].cjs' },
        plugins: [plugin(), other?.(root) as never],
      }
      expect(await bundle(root, config, bundler)).toEqual([])
      return root
    }

    it.each([
      ['a named chunk', `import(/* webpackChunkName: 'other' */ './other.js')`],
      [
        'a worker',
        `import { Worker } from 'worker_threads'; new Worker(new URL('./other.js', import.meta.url))`,
      ],
    ])('%s', async (_from, main) => expectSpecialised(await built(main), 'a1\nb1'))

    it.each([
      ['a provided module', (root) => new ProvidePlugin({ OTHER: join(root, 'other.js') })],
      ['an added entry', (root) => new EntryPlugin(root, './other.js', { name: 'main' })],
    ] as [string, (root: string) => unknown][])('%s', async (_from, other) => {
      const root = await built('globalThis.kept = typeof OTHER', other)
      expect((await node(root, 'dist/main.cjs')).split('\n').sort()).toEqual(['a1', 'b1'])
    })

    it('a federated module', async () => {
      const exposed = { name: 'remote', library: { type: 'commonjs2' }, exposes: ['./other.js'] }
      const root = await built('', () => new container.ContainerPlugin(exposed))
      const user = `require('./dist/remote.cjs').get('./other.js').then((load) => load())`
      expect(await node(root, '-e', user)).toBe('b1')
    })

    it('a child compiler', async () => {
      const root = await built('', (folder) => ({
        apply: ({ hooks }: webpack.Compiler) =>
          hooks.make.tapAsync('child', (compilation, done) => {
            const entry = new EntryPlugin(folder, './other.js', { name: 'child' })
            compilation.createChildCompiler('child', {}, [entry]).runAsChild((error) => done(error))
          }),
      }))
      expect(await node(root, 'dist/child.cjs')).toBe('b1')
    })
  })
})

it("builds again from webpack's cache on disk, with a new plugin", async () => {
  const root = app(files)
  const cache = { type: 'filesystem', cacheDirectory: join(root, 'cache') } as const
  for (const run of ['cold', 'warm']) {
    expect(await bundle(root, { cache, module: { rules: [swc(swcLoader)] } }), run).toEqual([])
    await expectSpecialised(root, 'released\n3 2')
  }
})
