import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'
import type { Files } from '../support.js'
import { app, node, scale } from './apps.js'

const PLUGIN = JSON.stringify(fileURLToPath(new URL('../../src/vite.ts', import.meta.url)))

/** Runs a project's own tests, and returns the folder and what was printed. */
async function vitest(options: string, files: Files, ...flags: string[]) {
  const root = app(
    {
      ...scale,
      'config.ts': 'export const BY = 3',
      'triple.ts': `import { BY } from './config'
        import { scale } from './lib'
        export const triple = (x: number) => scale({ by: BY }, x)`,
      'vitest.config.js': `import diecast from ${PLUGIN}
        export default { plugins: [diecast(${options})], test: { globals: true, pool: 'threads' } }`,
      ...files,
    },
    ['vitest', '@vitest/coverage-v8'],
  )
  return { root, printed: await node(root, 'node_modules/vitest/vitest.mjs', 'run', ...flags) }
}

it('leaves mocks, spies and coverage as they are without it', async () => {
  const test = `import * as lib from './lib'
    import { triple } from './triple'
    vi.mock('./config', () => ({ BY: 10 }))
    it('sees the mock', () => expect(triple(2)).toBe(20))
    it('sees the call', () => {
      const spy = vi.spyOn(lib, 'scale')
      triple(2)
      expect(spy).toHaveBeenCalledWith({ by: 10 }, 2)
    })`
  const coverage = ['--coverage', '--coverage.reporter=json-summary']
  const { root, printed } = await vitest('{ report: true }', { 'a.test.ts': test }, ...coverage)
  expect(printed).toMatch(/^(?![^]*\[diecast\])[^]*2 passed/)
  const summary = JSON.parse(readFileSync(join(root, 'coverage/coverage-summary.json'), 'utf8'))
  expect(summary[join(root, 'lib.ts')].lines.pct).toBe(100)
})

it('stays on when asked', async () => {
  const test = `import { triple } from './triple'
    it('runs a copy', () => expect([triple(2), /by:/.test(triple)]).toEqual([6, false]))`
  const { printed } = await vitest('{ report: true, test: true }', { 'a.test.ts': test })
  expect(printed).toMatch(/triple\.ts:3:46 scale: folded[^]*1 passed/)
})
