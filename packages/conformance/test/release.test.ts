import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { copyOfRepository, PNPM } from './outside.js'
import { manifestOf, published, root } from './workspace.js'

it('versions every package, and publishes it in a dry run', { timeout: 600_000 }, () => {
  const { folder, run, bin, write } = copyOfRepository()
  const release = ['scripts/release.js', '--dry-run', '--force', '--report-summary']
  run('npx', ...PNPM, 'install', '--frozen-lockfile', '--prefer-offline')
  run('npm', 'run', 'prebuilds')
  for (const path of published)
    cpSync(join(root, path, 'dist'), join(folder, path, 'dist'), { recursive: true })

  write('.changeset/waiting.md', "---\n'@diecast/bake': patch\n---\n\nA change.\n")
  const early = spawnSync(process.execPath, release, { cwd: folder, encoding: 'utf8' })
  expect([early.status, early.stderr]).toEqual([1, expect.stringMatching(/Changesets are waiting/)])

  bin('changeset', 'version')
  run(process.execPath, ...release)
  const summary = JSON.parse(readFileSync(join(folder, 'pnpm-publish-summary.json'), 'utf8'))
  expect(summary.publishedPackages).toHaveLength(published.length)
  for (const path of published) {
    const { name, version } = manifestOf(join(folder, path))
    expect(summary.publishedPackages).toContainEqual({ name, version })
    if (manifestOf(join(root, path)).version === '0.0.0') expect(version).toBe('0.1.0')
  }

  const packed = run('npx', ...PNPM, '--dir=packages/simd-native', 'pack', '--json')
  expect(packed).toContain(`prebuilds/${process.platform}-${process.arch}.node`)
})
