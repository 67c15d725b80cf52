// Packs what would be published, for use before it is on npm.
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { installAndBuild, pnpm, root } from './workspace.js'

const folder = fileURLToPath(new URL('tarballs', root))
const filters = ['./packages/*', '@diecast/bake', '!@diecast/conformance']

installAndBuild('@diecast/*')
rmSync(folder, { recursive: true, force: true })
pnpm(
  `${filters.map((each) => `--filter="${each}"`).join(' ')} pack --out="${folder}/%s.tgz" --loglevel=error`,
  // It lists every file of every package.
  { stdout: 'ignore' },
)
console.log(`The tarballs are in ${folder}.`)
