import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import forEsbuild from '../../src/esbuild.js'
import forRolldown from '../../src/rolldown.js'
import forRollup from '../../src/rollup.js'
import forRspack from '../../src/rspack.js'
import forVite from '../../src/vite.js'
import forWebpack from '../../src/webpack.js'
import { bundle } from '../support.js'
import { app, ONE, scale } from './apps.js'

it.each([
  [null, 'options are null; they must be an object'],
  [{ stict: true }, 'no option stict; it has report, strict, inspect, test'],
  [{ strict: 'yes' }, "strict is 'yes'; it must be true or false"],
  [{ report: 1 }, 'report is 1; it must be true, false or a function'],
  [{ inspect: true }, 'inspect is true; it must be the path of a folder'],
  [{ inspect: '' }, "inspect is ''"],
])('refuses the options %j', (options, message) => {
  for (const plugin of [forEsbuild, forRolldown, forRollup, forRspack, forVite, forWebpack]) {
    expect(() => plugin(options as never)).toThrow(
      expect.objectContaining({
        code: 'invalid-option',
        message: expect.stringContaining(message),
      }),
    )
  }
})

it('prints each test on the config that stayed', async () => {
  const main = `import { scale } from './lib'\nscale({ by: 3, curved: ${ONE} > 1 }, 2)`
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  await bundle(app({ ...scale, 'main.ts': main }), { report: true })
  const printed = info.mock.calls.join('\n')
  info.mockRestore()
  expect(printed).toMatch(/main\.ts:2:1 scale: .*\n {2}kept the test at \S*lib\.ts:14:10: \S/)
})

describe('inspect', () => {
  const main = `import { scale } from '../lib'; console.log(scale({ by: 3 }, ${ONE}))`
  const files = { ...scale, 'app/main.ts': main }
  const listed = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((path) => path.replace(/--[\w$-]+/, '--*'))
      .sort()

  it('writes the changed files and the copies inside the folder, and deletes nothing', async () => {
    const root = join(app({ ...files, 'app/out/notes.txt': '' }), 'app')
    await bundle(root, { inspect: 'out' }, { absWorkingDir: root })
    expect(listed(join(root, 'out'))).toEqual([
      '_',
      '_/lib.ts.diecast-virtual--*.js.residual',
      '_/lib.ts.residual',
      'main.ts.residual',
      'notes.txt',
    ])
    expect(readFileSync(join(root, 'out/main.ts.residual'), 'utf8')).toContain('diecast-virtual--')
  })

  it('overwrites no source, even in the same folder', async () => {
    const root = join(app(files), 'app')
    await bundle(root, { inspect: '.' }, { absWorkingDir: root })
    expect(readFileSync(join(root, 'main.ts'), 'utf8')).toBe(main)
  })

  it('says so if it cannot write there', async () => {
    const root = join(app(files), 'app')
    await expect(bundle(root, { inspect: 'main.ts' }, { absWorkingDir: root })).rejects.toThrow(
      'give inspect a folder',
    )
  })
})
