import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'
import { compile } from './compiler.js'
import { chromiumPath } from './hosts/browser.js'
import { openPage } from './hosts/gpu.js'
import { manifestOf, published, root } from './workspace.js'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...published.map((path) => `${path}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page: string) => readFileSync(join(root, page), 'utf8')

/** The blocks of this page build on each other. */
const TUTORIAL = 'docs/writing-a-component.md'

const examples = pages.flatMap((page) => {
  const blocks = Array.from(textOf(page).matchAll(/^```([jt]s)\n([^]*?)^```/gm))
  const programs = blocks.flatMap(([, language, code], i) => {
    const [, next, compiled] = blocks[i + 1] ?? []
    return language === 'ts' ? [{ code, compiled: next === 'js' ? compiled : undefined }] : []
  })
  const whole = { code: programs.map(({ code }) => code).join('\n'), compiled: undefined }
  return (page === TUTORIAL ? [whole] : programs).map(({ code, compiled }, i) => ({
    ...{ page, code, compiled, name: `${page} ${i + 1}` },
    path: writeProgram(`${page.replace('.md', '')}-${i + 1}`, `${code}\nexport {}\n`),
  }))
})

const needsHardware = ({ code }: { code: string }) => /port-firmata|port-linux/.test(code)
const needsBrowser = ({ code }: { code: string }) => /geometry\/web(gl|gpu)/.test(code)

it('every example in the docs compiles under strict', () => {
  const faults = compile(examples.map(({ path }) => path)).map(
    ({ file, messageText }) =>
      `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  )
  expect(faults).toEqual([])
})

it.each(examples.filter((each) => !needsHardware(each) && !needsBrowser(each)))(
  '$name runs, with the plugin and without',
  async ({ path }) => {
    const script = path.replace(/ts$/, 'mjs')
    for (const specialised of [false, true]) {
      const external = ['@diecast/simd-native', '@diecast/compiler', '@diecast/unplugin']
      writeFileSync(script, await bundle(path, specialised, { external }))
      const { status, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8' })
      expect([status, stderr]).toEqual([0, ''])
    }
  },
)

it.skipIf(!chromiumPath).each(examples.filter(needsBrowser))(
  '$name runs in a browser',
  async ({ path }) => {
    const page = await openPage()
    const complaints: string[] = []
    page.on('console', (message) => {
      if (/GL_INVALID|INVALID_/.test(message.text())) complaints.push(message.text())
    })
    const content = await bundle(path, true, { format: 'iife', globalName: 'example' })
    await page.evaluate(`${content}; globalThis.example = example`)
    const gpuError = await page.evaluate(async () => {
      const device = await (await navigator.gpu.requestAdapter())!.requestDevice()
      device.pushErrorScope('validation')
      Object(globalThis).example.prepare?.(device, 'rgba8unorm')
      return (await device.popErrorScope())?.message
    })
    expect([gpuError, complaints]).toEqual([undefined, []])
  },
)

it.each(examples.filter(({ compiled }) => compiled))(
  '$name compiles to the block that follows it',
  async ({ path, compiled }) => {
    // Short names are handed out in order, so that only the programs themselves can differ.
    const renamed = (code: string) => {
      const names = [...new Set(code.match(/\b[a-z]\b/g))]
      return code.replace(/\b[a-z]\b/g, (name) => `_${names.indexOf(name)}`)
    }
    const shown = writeProgram('shown', compiled!)
    expect(renamed(await bundle(path, true))).toBe(renamed(await bundle(shown, false)))
  },
)

it.each(pages)('%s links to files, and names scripts, that exist', (page) => {
  const text = textOf(page)
  const files = Array.from(text.matchAll(/\]\((?!http|#)([^)#]+)/g), ([, path]) => path)
  expect(files.filter((path) => !existsSync(join(root, dirname(page), path)))).toEqual([])
  const scripts = Array.from(text.matchAll(/npm run (\w+)/g), ([, name]) => name)
  expect(Object.keys(manifestOf(root).scripts)).toEqual(expect.arrayContaining(scripts))
})

it("the tutorial's bundle holds only what its config uses", async () => {
  const tutorial = examples.find(({ page }) => page === TUTORIAL)!
  // An app has no exports. One that exported the template would have to keep all of it.
  const path = writeProgram(
    'tutorial-app',
    readFileSync(tutorial.path, 'utf8').replace(/^export /gm, ''),
  )
  const unused = /\.sort\(|new Map|the nearest is/g
  expect(new Set((await bundle(path, false)).match(unused)).size).toBe(3)
  expect((await bundle(path, true)).match(unused)).toBeNull()
})

it("the tutorial's component is specialised from another file", async () => {
  const tutorial = examples.find(({ page }) => page === TUTORIAL)!
  const component = writeProgram('tutorial-component', tutorial.code.split('const filter =')[0])
  const app = (config: string) =>
    writeProgram(
      'tutorial-user',
      `import { smoothed } from ${JSON.stringify(component)}
      console.log(smoothed(${config}, { read: () => 1 }).read())`,
    )
  expect(await bundle(app('{ window: 2 }'), true)).not.toMatch(/\.sort\(|new Map|the nearest is/)
  await expect(bundle(app("{ window: 2, method: 'median' }"), true)).rejects.toThrow(
    'a median needs an odd window',
  )
})
