import { existsSync } from 'node:fs'
import { installAndBuild } from './workspace.js'

console.error('Installing and building (slow only the first time)…')
installAndBuild('@diecast/clock')

const [product = 'terminal'] = process.argv.slice(2)
const bundle = new URL(`../apps/clock/dist/${product}.js`, import.meta.url)
if (existsSync(bundle)) {
  await import(bundle)
} else {
  console.error(`There is no product '${product}'. Choose terminal, arduino or linux.`)
  process.exitCode = 2
}
