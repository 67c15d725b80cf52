import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'

const root = new URL('../../../', import.meta.url)
const readmes = readdirSync(new URL('packages', root))
  .filter((name) => name !== 'conformance')
  .map((name) => `packages/${name}/README.md`)
const pages = [
  'README.md',
  ...readmes,
  ...readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

/** The blocks of this page build on each other. */
const TUTORIAL = 'docs/writing-a-component.md'
const RUN = [
  TUTORIAL,
  // The others need hardware, or a bundler's config.
  ...readmes.filter((page) => !/firmata|linux|unplugin/.test(page)),
  'docs/from-cpp.md',
  'docs/toolkit.md',
  'docs/geometry.md',
  'docs/drivers.md',
  'docs/backends.md',
]

const examples = pages.flatMap((page) => {
  const text = readFileSync(new URL(page, root), 'utf8')
  const blocks = Array.from(text.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code)
  return (page === TUTORIAL ? [blocks.join('\n')] : blocks).map((code, i) => ({
    page,
    name: `${page} ${i + 1}`,
    path: writeProgram(`${page.replace('.md', '')}-${i + 1}`, `${code}\nexport {}\n`),
  }))
})

it('every example in the docs compiles under strict', () => {
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    {
      ...{ strict: true, skipLibCheck: true, types: ['node'] },
      ...{ target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext },
    },
  )
  const faults = ts.getPreEmitDiagnostics(program)
  expect(
    faults.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
  ).toEqual([])
})

const runnable = examples.filter(
  ({ page, path }) => RUN.includes(page) || readFileSync(path, 'utf8').includes('simulatedBoard()'),
)

it.each(runnable)('$name runs, with the plugin and without', async ({ path }) => {
  for (const specialised of [false, true]) {
    const input = await bundle(path, specialised)
    const { status, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
      input,
      encoding: 'utf8',
    })
    expect([status, stderr]).toEqual([0, ''])
  }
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
