import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const root = join(import.meta.dirname, '../../..')

export const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** A folder outside the checkout, for the length of a test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'diecast-user-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Packs a workspace package as it would be published, and returns the tarball's path. */
export function pack(path: string, into: string) {
  const tarball = join(into, `${basename(path)}.tgz`)
  const pnpm = ['--yes', '--prefer-offline', manifestOf(root).packageManager]
  execFileSync('npx', [...pnpm, 'pack', '--out', tarball], { cwd: join(root, path) })
  return tarball
}
