import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { installAndBuild } from './workspace.js'

const NEXT_STEPS = `
Try next:
  npm start -- path/to/model.glb
  npm start -- box --layout position,normal:snorm8x4,uv:unorm16x2
  npm start -- --help`

console.error('Installing and building (slow only the first time)…')
installAndBuild('@diecast/bake')

const given = process.argv.slice(2)
const command = fileURLToPath(new URL('../apps/bake/dist/bin.js', import.meta.url))
const { status } = spawnSync(process.execPath, [command, ...(given.length ? given : ['sphere'])], {
  // npm moves to the workspace root; the user's paths start from where they typed the command.
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
})
if (status === 0 && given.length === 0) console.log(NEXT_STEPS)
process.exitCode = status ?? 1
