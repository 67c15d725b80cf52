// The project as its users meet it: packed, or cloned, in a folder outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { manifestOf, root } from './workspace.js'

/** Arguments for npx that run the pinned pnpm. */
export const PNPM = ['--yes', '--prefer-offline', manifestOf(root).packageManager]

/** A folder for the length of a test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'diecast-user-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** A scratch folder, and commands that must succeed in it. */
export function scratchProject() {
  const folder = scratchFolder()
  // Nothing of this run's own npm or vitest may reach the user's.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*|npm_config_local_prefix)$/.test(name),
  )
  // A package that has just been built here is not built again.
  const env = { ...Object.fromEntries(inherited), TURBO_CACHE_DIR: join(root, '.turbo/cache') }
  const run = (command: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env })
    expect(status, `${stdout}${stderr}`).toBe(0)
    return stdout.toString()
  }
  return {
    folder,
    run,
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
    bin: (name: string, ...args: string[]) => run(join(folder, 'node_modules/.bin', name), ...args),
  }
}

/** A new repository whose one commit is the working tree. */
export function copyOfRepository() {
  const project = scratchProject()
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  for (const file of execFileSync('git', listing, { cwd: root }).toString().split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(project.folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  project.run('git', 'init', '--quiet', '--initial-branch=main')
  project.run('git', 'add', '.')
  project.run('git', ...settings.flatMap((each) => ['-c', each]), 'commit', '-qm', 'Copy')
  return project
}

/** Packs a workspace package as it would be published, and returns the tarball's path. */
export function pack(path: string, into: string) {
  const tarball = join(into, `${basename(path)}.tgz`)
  execFileSync('npx', [...PNPM, 'pack', '--out', tarball], { cwd: join(root, path) })
  return tarball
}
