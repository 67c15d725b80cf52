import { build, type Plugin } from 'esbuild'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { compileModule } from 'svelte/compiler'
import { build as tsup, type Options } from 'tsup'
import { expect, it } from 'vitest'
import diecast, { type CallReport } from '../../src/esbuild.js'
import { app, node, ONE, scale, shipped, TEMPLATE } from './apps.js'

function bundle(root: string, plugins: Plugin[]) {
  const output = { outdir: 'dist', bundle: true, format: 'esm', logLevel: 'silent' } as const
  return build({ absWorkingDir: root, entryPoints: ['main.ts'], plugins, ...output })
}

it('builds a library with tsup and skipNodeModulesBundle', async () => {
  const root = app({
    ...scale,
    'main.ts': `import { scale } from './lib'
      export const triple = (x: number) => scale({ by: 3 }, x)`,
    'user.js': `import * as library from './dist/main.js'
      console.log(Object.keys(library).join(), library.triple(2))`,
    'tsconfig.json': '{}',
  })
  await tsup({
    ...{ config: false, silent: true, tsconfig: join(root, 'tsconfig.json') },
    ...{ entry: { main: join(root, 'main.ts') }, outDir: join(root, 'dist'), format: 'esm' },
    ...{ skipNodeModulesBundle: true, sourcemap: true, outExtension: () => ({ js: '.js' }) },
    // tsup has a release of esbuild of its own.
    esbuildPlugins: [diecast()] as Options['esbuildPlugins'],
  })
  expect(await node(root, 'user.js')).toBe('triple 6')
  expect(shipped(root)).not.toContain('DEAD')
  const { sources } = JSON.parse(readFileSync(join(root, 'dist/main.js.map'), 'utf8'))
  expect(new Set(sources)).toEqual(new Set(['../lib.ts', '../main.ts']))
})

it("leaves a module with runes to Svelte's plugin", async () => {
  const root = app(
    {
      'counter.svelte.js': `${TEMPLATE}
        export const counter = template((step) => { let n = $state(0); return () => (n += step) })`,
      'main.ts': `import { counter } from './counter.svelte.js'; console.log(counter(2)())`,
    },
    ['svelte'],
  )
  const runes: Plugin = {
    name: 'runes',
    setup: (build) =>
      build.onLoad({ filter: /\.svelte\.js$/ }, ({ path }) => ({
        contents: compileModule(readFileSync(path, 'utf8'), {}).js.code,
      })),
  }
  await bundle(root, [diecast(), runes])
  expect(await node(root, 'dist/main.js')).toBe('2')
})

it('works on what a later plugin loads, which still runs once for each file', async () => {
  const root = app({
    'lib.ts': `${TEMPLATE}
      let calls = 0
      export const f = template((on: boolean) => (on ? '__WORD__' : 'DEAD') + ++calls)`,
    'other.ts': `console.log('__WORD__')`,
    'main.ts': `import './other'; import { f } from './lib'; console.log(f(true), '__WORD__')`,
  })
  const loaded: string[] = []
  const replace: Plugin = {
    name: 'replace',
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        loaded.push(basename(path))
        return { contents: readFileSync(path, 'utf8').replace('__WORD__', 'word'), loader: 'ts' }
      }),
  }
  // The last build shows that the plugin is still good without ours.
  for (const plugins of [[diecast(), replace], [diecast(), replace], [replace]]) {
    await bundle(root, plugins)
    expect(await node(root, 'dist/main.js')).toBe('word\nword1 word')
    expect(loaded.splice(0).sort()).toEqual(['lib.ts', 'main.ts', 'other.ts'])
    expect(shipped(root).includes('DEAD')).toBe(plugins.length === 1)
  }
})

it('reports a call in a component that another plugin compiles', async () => {
  const root = app({
    ...scale,
    'App.vue': `<script>\nimport { scale } from './lib'\nconsole.log(scale({ by: 3 }, ${ONE}))\n</script>`,
    'main.ts': `import './App.vue'`,
  })
  const components: Plugin = {
    name: 'components',
    setup: (build) =>
      build.onLoad({ filter: /\.vue$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/<\/?script>/g, ''),
      })),
  }
  const calls: CallReport[] = []
  await bundle(root, [diecast({ report: (call) => calls.push(call) }), components])
  expect(await node(root, 'dist/main.js')).toBe('3')
  expect(calls).toMatchObject([{ file: join(root, 'App.vue'), line: 3, column: 13, folded: [] }])
  await expect(bundle(root, [diecast({ strict: true }), components])).rejects.toThrow('App.vue:3')
})
