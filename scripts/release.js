// Publishes each package whose version is not yet on npm. Flags, such as --dry-run, go to pnpm.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { pnpm, root } from './workspace.js'

const flags = process.argv.slice(2)
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env

/** Provenance needs each package to name the repository that it is published from. */
function nameRepository(url) {
  for (const group of ['packages', 'apps']) {
    for (const name of readdirSync(new URL(group, root))) {
      const directory = `${group}/${name}`
      const file = new URL(`${directory}/package.json`, root)
      const manifest = JSON.parse(readFileSync(file, 'utf8'))
      manifest.repository ??= { type: 'git', url, directory }
      if (!manifest.private) writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`)
    }
  }
}

if (readdirSync(new URL('.changeset', root)).some((name) => name.endsWith('.md'))) {
  console.error('Changesets are waiting. Run "npm run changeset -- version" first.')
  process.exit(1)
}
if (GITHUB_REPOSITORY) nameRepository(`git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`)
pnpm(`--recursive publish --access=public --no-git-checks ${flags.join(' ')}`)
// The release action reads the tags from stdout.
if (!flags.includes('--dry-run')) pnpm('exec changeset tag', { stdout: 'inherit' })
