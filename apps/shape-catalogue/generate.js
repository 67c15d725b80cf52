// Lists the shapes of the built @diecast/geometry, so that no one keeps a list by hand.
import * as geometry from '@diecast/geometry'
import { configure } from '@diecast/policies'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'

const entry = new URL(import.meta.resolve('@diecast/geometry'))
const folder = new URL('shapes/', entry)
const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'))
const modules = await Promise.all(files.map((file) => import(new URL(file, folder))))
const declared = modules.flatMap((module) => Object.values(module))

// A module's exports come in alphabetical order, so the order that they were written in is looked up.
const words = readFileSync(entry, 'utf8').replace(/".*"/g, '').split(/\W+/)
const names = Object.keys(geometry)
  .filter((name) => typeof geometry[name] === 'function' && declared.includes(geometry[name]))
  .sort((a, b) => words.indexOf(a) - words.indexOf(b))

function describe(name) {
  const config = declared.find((each) => each?.fields && each.name === name)
  if (!config) {
    if (geometry[name].length < 2) return { options: [], defaults: {} }
    throw new Error(`${name} takes options, so its module must export defineConfig('${name}', …)`)
  }
  const defaults = Object.entries(configure(config, undefined)).filter(
    ([, value]) => typeof value === 'number' || typeof value === 'boolean',
  )
  return { options: Object.keys(config.fields), defaults: Object.fromEntries(defaults) }
}

const rows = names.map((name) => {
  const { options, defaults } = describe(name)
  const facts = JSON.stringify({ name, options, defaults }).slice(1, -1)
  return `  { ${facts}, make: geometry.${name} },`
})
mkdirSync(new URL('src/generated', import.meta.url), { recursive: true })
writeFileSync(
  new URL('src/generated/shapes.ts', import.meta.url),
  `// Made by generate.js.
import * as geometry from '@diecast/geometry'
import type { Shape } from '../shape.js'

export const shapes: readonly Shape[] = [
${rows.join('\n')}
]
`,
)
