import { describe, expect, it } from 'vitest'
import budgets from '../size-budgets.json' with { type: 'json' }
import { bundle, writeProgram } from './apps.js'
import { entriesOf, libraries } from './workspace.js'

// Each budget is for one export, or for a call of it, minified: without the plugin, and with it.
// Other people's packages are left out, as their sizes are not ours to hold.
const external = ['@gltf-transform/core', 'firmata-io', 'koffi', 'serialport', 'three']

const nameIn = (use: string) => /^\w+/.exec(use)![0]

const isShipped = (path: string) => !/^packages\/(compiler|unplugin)$/.test(path)

describe.each(libraries.filter(isShipped).flatMap(entriesOf))('$specifier', ({ specifier }) => {
  const rows = Object.entries<number[]>(Object(budgets)[specifier] ?? {})
  const sizeOf = async (name: string, code: string, specialised: boolean) => {
    const path = writeProgram(`sizes/${specifier}/${name}`, code)
    return Buffer.byteLength(await bundle(path, specialised, { external }))
  }

  it('has a budget for every export', async () => {
    const names = Object.keys(await import(specifier))
    expect(rows.map(([use]) => nameIn(use)).sort()).toEqual(names.sort())
  })

  it.each(rows)('%s is within its budgets', async (use, [plain, specialised]) => {
    const code = `import { ${nameIn(use)} } from '${specifier}'
        ${use.includes('(Lit') ? "import { Lit } from '@diecast/geometry'" : ''}
        console.log(${use})`
    for (const [budget, plugin] of [
      [plain, false],
      [specialised, true],
    ] as const) {
      const size = await sizeOf(nameIn(use), code, plugin)
      const label = `bytes ${plugin ? 'with' : 'without'} the plugin`
      expect(size, label).toBeLessThanOrEqual(budget)
      expect(size, `${label}; lower the budget`).toBeGreaterThan(0.8 * budget - 20)
    }
  })
})
