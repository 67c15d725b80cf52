import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build, type Rolldown } from 'vite'
import { expect, it } from 'vitest'

const OVERLAY = /debug-overlay|padEnd\(10\)/

it('the debug overlay is in a development build, and not in the production one', async () => {
  const root = fileURLToPath(new URL('..', import.meta.url))
  const { output } = (await build({
    root,
    mode: 'development',
    build: { write: false },
    logLevel: 'error',
  })) as Rolldown.RolldownOutput
  expect(output.some((file) => 'code' in file && OVERLAY.test(file.code))).toBe(true)

  const scripts = readdirSync(`${root}/dist/assets`).filter((name) => name.endsWith('.js'))
  const code = scripts.map((name) => readFileSync(`${root}/dist/assets/${name}`, 'utf8')).join('')
  expect([code.includes('All float32'), OVERLAY.test(code)]).toEqual([true, false])
}, 180_000)
