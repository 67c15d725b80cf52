// npm runs this when it installs the repository from a git URL. It leaves diecast-bake in dist/,
// with all that it needs, as the workspace's other packages are in no registry.
import { cpSync, rmSync } from 'node:fs'
import { installAndBuild, pnpm, root } from './workspace.js'

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // They would make the inner pnpm global too, and fetch every platform's binaries.
  for (const name of ['global', 'prefix', 'location', 'force'])
    delete process.env[`npm_config_${name}`]
  installAndBuild('@diecast/bake', { alone: true })
  rmSync(new URL('dist', root), { recursive: true, force: true })
  pnpm(
    '--filter=@diecast/bake deploy dist --prod --loglevel=error ' +
      '--config.inject-workspace-packages=true ' +
      // npm can pack neither symbolic links nor hard ones.
      '--config.node-linker=hoisted --config.package-import-method=copy',
  )
  // The addon is not among its package's files, and npm runs no install script this deep.
  const addon = ['packages/simd-native/build', 'dist/node_modules/@diecast/simd-native/prebuilds']
  cpSync(...addon.map((path) => new URL(path, root)), { recursive: true })
}
