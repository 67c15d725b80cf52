import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, mergeConfig, type InlineConfig, type PluginOption } from 'vite'
import { afterAll, describe, expect, it, vi } from 'vitest'
import diecast, { type CallReport } from '../../src/vite.js'
import { app, node, ONE, scale, shared, shipped, TEMPLATE } from './apps.js'

// Vite and the frameworks go by it, and Vitest has set it to `test`.
vi.stubEnv('NODE_ENV', 'production')
afterAll(() => vi.unstubAllEnvs())

/** Builds main.ts for a browser, to dist/main.js. */
function bundle(root: string, plugins: PluginOption[], more: InlineConfig = {}) {
  const config: InlineConfig = {
    ...{ root, plugins, configFile: false, logLevel: 'silent' },
    build: {
      modulePreload: false,
      rolldownOptions: { input: join(root, 'main.ts'), output: { entryFileNames: 'main.js' } },
    },
  }
  return build(mergeConfig(config, more))
}

async function expectSpecialised(root: string, printed: string) {
  expect(await node(root, 'dist/main.js')).toBe(printed)
  expect(shipped(root).includes('DEAD')).toBe(false)
}

const places = (calls: CallReport[]) =>
  calls.map(({ file, line, column }) => `${basename(file)}:${line}:${column}`)

it('builds a React app, with JSX in a template', async () => {
  const root = app(
    {
      ...scale,
      'badge.tsx': `${TEMPLATE}
        export const badge = template((config: { loud: boolean }, text: number) =>
          config.loud ? <b>DEAD</b> : <i>{text}</i>)`,
      'App.tsx': `import { useState } from 'react'
        import { badge } from './badge'
        import { scale } from './lib'
        export function App() {
          const [n] = useState(2)
          return <p>{badge({ loud: false }, scale({ by: 3 }, n))}</p>
        }`,
      'main.ts': `import { createElement } from 'react'
        import { renderToStaticMarkup } from 'react-dom/server'
        import { App } from './App'
        console.log(renderToStaticMarkup(createElement(App)))
        process.exit()`,
    },
    ['react', 'react-dom'],
  )
  await bundle(root, [diecast(), react()])
  await expectSpecialised(root, '<p><i>6</i></p>')
})

it.each(['', ' lang="ts"'])('builds a Vue app, with a call in <script setup%s>', async (lang) => {
  const root = app(
    {
      ...scale,
      'App.vue': `<template><p>{{ size }}</p></template>
<script setup${lang}>
import { scale } from './lib'
const props = defineProps(['n'])
const size = scale({ by: 3 }, props.n)
</script>
<style>p { color: red }</style>`,
      'main.ts': `import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import App from './App.vue'
        renderToString(createSSRApp(App, { n: 2 })).then(console.log)`,
    },
    ['vue'],
  )
  const calls: CallReport[] = []
  await bundle(root, [diecast({ report: (call) => calls.push(call) }), vue()])
  await expectSpecialised(root, '<p>6</p>')
  expect(places(calls)).toEqual(['App.vue:5:14'])
})

describe('a Svelte app', () => {
  const files = {
    ...scale,
    'counter.svelte.ts': `${TEMPLATE}
      export const counter = template((config: { step: number; noisy?: boolean }) => {
        let count = $state(0)
        const twice = $derived(2 * count)
        return {
          get twice() { return twice },
          add() { if (config.noisy) console.log('DEAD'); count += config.step },
        }
      })`,
    'App.svelte': `<script lang="ts">
        import { scale } from './lib'
        let { n }: { n: number } = $props()
      </script>
      <p>{scale({ by: 3 }, n)}</p>`,
  }
  // The plugin is listed first, yet has to run last.
  const plugins = () => [diecast({ strict: true }), svelte({ configFile: false })]

  it('counts with $state in a template', async () => {
    const main = `import { counter } from './counter.svelte'
      const clicks = counter({ step: 2 })
      const before = clicks.twice
      clicks.add()
      console.log(before, clicks.twice)
      if (globalThis.document) import('./App.svelte').then(console.log)`
    const root = app({ ...files, 'main.ts': main }, ['svelte'])
    await bundle(root, plugins())
    await expectSpecialised(root, '0 4')
  })

  it('renders a call in a component', async () => {
    const main = `import { render } from 'svelte/server'
      import App from './App.svelte'
      console.log(/<p>.*<.p>/.exec(render(App, { props: { n: 2 } }).body)[0])`
    const root = app({ ...files, 'main.ts': main }, ['svelte'])
    await bundle(root, plugins(), { build: { ssr: true }, ssr: { noExternal: true } })
    await expectSpecialised(root, '<p>6</p>')
  })
})

describe('a method is dropped unless it is called from', () => {
  it.each([
    [
      'Vue',
      vue,
      'vue',
      '<template>{{ b }}</template><script setup>IMPORT; const b = made.b()</script>',
    ],
    ['Svelte', () => svelte({ configFile: false }), 'svelte', '<script>IMPORT</script>{made.b()}'],
  ])('a %s component', async (_name, plugin, framework, text) => {
    const main = `import App from './App.${framework}'; globalThis.App = App`
    const component = text.replace('IMPORT', `import { made } from './made.js'`)
    const root = app({ ...shared(main), [`App.${framework}`]: component }, [framework])
    await bundle(root, [diecast(), plugin()], { build: { minify: false } })
    expect(shipped(root).match(/"(a1|b1|DEAD)"/g)).toEqual(['"a1"', '"b1"'])
  })

  it('a file that another plugin imports', async () => {
    const root = app({ ...shared(`import './page.js'`), 'page.js': 'globalThis.kept = other' })
    const autoImport: PluginOption = {
      name: 'auto-import',
      transform: (code, id) =>
        id.endsWith('page.js') ? `import { other } from './other.js'; ${code}` : undefined,
    }
    await bundle(root, [diecast(), autoImport])
    await expectSpecialised(root, 'b1\na1')
  })

  it('a chunk that another plugin emits', async () => {
    const root = app(shared())
    const emitter: PluginOption = {
      name: 'emitter',
      buildStart() {
        this.emitFile({ type: 'chunk', id: join(root, 'other.js'), fileName: 'other.js' })
      },
    }
    await bundle(root, [diecast(), emitter])
    expect(await node(root, 'dist/other.js')).toBe('b1')
  })
})

describe('a library whose packages are all external', () => {
  it.each([false, true])('runs, with preserveModules %s', async (preserveModules) => {
    const root = app({
      ...scale,
      'main.ts': `import { scale } from './lib'
        export const triple = (x: number) => scale({ by: 3 }, x)`,
      'user.js': `import * as library from './dist/main.js'
        console.log(Object.keys(library).join(), library.triple(2))`,
    })
    await build({
      ...{ root, configFile: false, logLevel: 'silent', plugins: [diecast()] },
      build: {
        lib: { entry: 'main.ts', formats: ['es'], fileName: '[name]' },
        rolldownOptions: { external: [/^[^./]/], output: { preserveModules } },
      },
    })
    expect(await node(root, 'user.js')).toBe('triple 6')
    expect(shipped(root)).not.toContain('DEAD')
  })
})

it.each([false, true])('specialises a worker once (also in worker.plugins: %s)', async (twice) => {
  const root = app({
    ...scale,
    'worker.ts': `import { scale } from './lib'\nconsole.log(scale({ by: 3 }, ${ONE}))`,
    'main.ts': `new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })`,
  })
  const calls: CallReport[] = []
  const plugin = () => diecast({ report: (call) => calls.push(call) })
  await bundle(root, [plugin()], twice ? { worker: { plugins: () => [plugin()] } } : {})
  const [worker] = readdirSync(join(root, 'dist/assets'))
  expect(await node(root, `dist/assets/${worker}`)).toBe('3')
  expect(shipped(root)).not.toContain('DEAD')
  expect(places(calls)).toEqual(['worker.ts:2:13'])
})

it('takes an unset import.meta.env variable as undefined, and a set one as its text', async () => {
  const root = app({
    ...scale,
    '.env': 'VITE_BY=3',
    'main.ts': `import { scale } from './lib'
      console.log(scale({ by: import.meta.env.VITE_BY, curved: import.meta.env.VITE_X }, ${ONE}))`,
  })
  await bundle(root, [diecast({ strict: true })])
  await expectSpecialised(root, '3')
})

it('builds from an HTML page', async () => {
  const root = app({
    ...scale,
    'index.html': '<script type="module" src="./main.ts"></script>',
    'main.ts': `import { scale } from './lib'\nconsole.log(scale({ by: 3 }, ${ONE}))`,
  })
  const input = join(root, 'index.html')
  await bundle(root, [diecast()], { build: { rolldownOptions: { input } } })
  await expectSpecialised(root, '3')
})

it.each([false, true])('names the line as written in an error (maps: %s)', async (sourcemap) => {
  const root = app({
    'main.ts': `import { staticAssert, template } from '@diecast/core'
interface Config {
  digits: number
}

// display({ digits: 9 }) would be too wide.
const display = template((config: Config): void => staticAssert(config.digits < 9, 'too wide'))

display({ digits: 4 } as Config);   display({ digits: 9 } as Config)`,
  })
  await expect(bundle(root, [diecast()], { build: { sourcemap } })).rejects.toThrow(
    /too wide[^]*main\.ts:9:37[^]*> 9 \| display\(\{ digits: 4 \} as Config\)/,
  )
})

it('maps a copy to the TypeScript of its template', async () => {
  const root = app({
    'lib.ts': `${TEMPLATE}\ntype Flag = boolean\n\n\nexport const f = template((on: Flag) => {
      if (on) console.log('LIVE')
      else console.log('DEAD')
    })`,
    'main.ts': `import { f } from './lib'\nf(true)`,
  })
  await bundle(root, [diecast()], { build: { sourcemap: true, minify: false } })
  const lines = shipped(root).split('\n')
  const line = lines.findIndex((each) => each.includes('LIVE'))
  const map = new TraceMap(readFileSync(join(root, 'dist/main.js.map'), 'utf8'))
  const place = { line: line + 1, column: lines[line].indexOf('console') }
  expect(originalPositionFor(map, place)).toMatchObject({ source: '../lib.ts', line: 6 })
})
