import { catalogue } from '@diecast/shape-catalogue'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { describe, expect, it } from 'vitest'
import budgets from '../size-budgets.json' with { type: 'json' }
import { bundle, writeProgram } from './apps.js'
import { entriesOf, libraries, root } from './workspace.js'

// Each budget is for one export, or for a call of it, minified: without the plugin, and with it.
// Other people's packages are left out, as their sizes are not ours to hold.
const external = ['@gltf-transform/core', 'firmata-io', 'koffi', 'serialport', 'three']

const nameIn = (use: string) => /^\w+/.exec(use)![0]

const isShipped = (path: string) => !/^packages\/(compiler|unplugin)$/.test(path)

const specifiers = libraries
  .filter(isShipped)
  .flatMap(entriesOf)
  .map(({ specifier }) => specifier)

const rowsOf = (specifier: string) => Object.entries<number[]>(Object(budgets)[specifier] ?? {})

async function sizeOf(specifier: string, use: string, specialised: boolean) {
  const code = `import { ${nameIn(use)} } from '${specifier}'
    ${use.includes('(Lit') ? "import { Lit } from '@diecast/geometry'" : ''}
    console.log(${use})`
  const path = writeProgram(`sizes/${specifier}/${nameIn(use)}`, code)
  return Buffer.byteLength(await bundle(path, specialised, { external }))
}

/** Today's sizes, with a little room. */
async function newRow(specifier: string, name: string) {
  const use = specifier === '@diecast/geometry' && catalogue.has(name) ? `${name}(Lit)` : name
  const sizes = [await sizeOf(specifier, use, false), await sizeOf(specifier, use, true)]
  return [use, sizes.map((size) => 10 * Math.ceil((1.04 * size) / 10))] as const
}

it('has a budget for every export, and no other; `npm run snapshots` adds those missing', async () => {
  const complete: Record<string, object> = { ...budgets }
  for (const specifier of specifiers) {
    const names = Object.keys(await import(specifier))
    const rows: (readonly [string, number[]])[] = rowsOf(specifier).filter(([use]) =>
      names.includes(nameIn(use)),
    )
    for (const name of names) {
      if (rows.some(([use]) => nameIn(use) === name)) continue
      const next = rows.findIndex(([use]) => use > name)
      rows.splice(next < 0 ? rows.length : next, 0, await newRow(specifier, name))
    }
    complete[specifier] = Object.fromEntries(rows)
  }
  const filepath = join(root, 'packages/conformance/size-budgets.json')
  const style = { ...(await resolveConfig(filepath)), filepath }
  await expect(await format(JSON.stringify(complete, null, 2), style)).toMatchFileSnapshot(filepath)
})

describe.each(specifiers.map((specifier) => ({ specifier })))('$specifier', ({ specifier }) => {
  it.each(rowsOf(specifier))('%s is within its budgets', async (use, [plain, specialised]) => {
    for (const [budget, plugin] of [
      [plain, false],
      [specialised, true],
    ] as const) {
      const size = await sizeOf(specifier, use, plugin)
      const label = `bytes ${plugin ? 'with' : 'without'} the plugin`
      expect(size, label).toBeLessThanOrEqual(budget)
      expect(size, `${label}; lower the budget`).toBeGreaterThan(0.8 * budget - 20)
    }
  })
})
