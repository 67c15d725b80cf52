import { execFileSync, spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'

const source = join(import.meta.dirname, '..')
const binary = `${process.platform}-${process.arch}.node`

/** A copy of the files that are published, as a package manager leaves it before any script. */
function unpack() {
  const folder = mkdtempSync(join(tmpdir(), 'diecast native '))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const { files } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  for (const name of ['package.json', ...files].filter((name) => name !== 'prebuilds'))
    cpSync(join(source, name), join(folder, name), { recursive: true })
  symlinkSync(join(source, 'node_modules'), join(folder, 'node_modules'))

  const script = `
    import { native } from './dist/index.js'
    const values = { array: Float32Array.of(1, 2), offset: 0, stride: 1 }
    console.log(native.isAvailable() ? native.kernels.sum(values, 2) : native.explain())`
  return {
    folder,
    install: (env: object) =>
      spawnSync(process.execPath, ['install.js'], { cwd: folder, env: { ...process.env, ...env } })
        .status,
    sumOrReason: () =>
      execFileSync(process.execPath, ['--input-type=module'], {
        cwd: folder,
        input: script,
        encoding: 'utf8',
      }).trim(),
  }
}

it('says that its install script has not run', () => {
  expect(unpack().sumOrReason()).toMatch(/its install script has not run.*npm rebuild/)
})

it.each([
  ['no-such-compiler', "there is no C compiler 'no-such-compiler'"],
  ['cc --no-such-option', 'no-such-option'],
])('installs with CC=%s, and says why it is unavailable', (CC, reason) => {
  const { install, sumOrReason } = unpack()
  expect(install({ CC })).toBe(0)
  expect(sumOrReason()).toContain(reason)
})

it('needs no compiler when it has a prebuilt binary', () => {
  const { folder, install, sumOrReason } = unpack()
  cpSync(join(source, 'build', binary), join(folder, 'prebuilds', binary))
  expect([sumOrReason(), install({ CC: 'no-such-compiler' }), sumOrReason()]).toEqual(['3', 0, '3'])
  expect(existsSync(join(folder, 'build'))).toBe(false)
})

it('builds from source when the prebuilt binary does not load', () => {
  const { folder, install, sumOrReason } = unpack()
  mkdirSync(join(folder, 'prebuilds'))
  writeFileSync(join(folder, 'prebuilds', binary), 'for another system')
  expect(sumOrReason()).toContain('its binary does not load')
  expect([install({}), sumOrReason()]).toEqual([0, '3'])
})
