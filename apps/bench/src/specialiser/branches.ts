import forRolldown from '@diecast/unplugin/rolldown'
import forRollup from '@diecast/unplugin/rollup'
import { transform } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { rolldown } from 'rolldown'
import { rollup, type Plugin } from 'rollup'
import { figure, printTable } from '../table.js'
import { minified, writeApp } from './apps.js'

const FILES = {
  'easing.js': `
    import { template } from '@diecast/core'
    import { Quaternion } from 'three/src/math/Quaternion.js'
    export const blend = template(({ kind }) => (a, b, t) => {
      if (kind === 'step') return t < 0.5 ? a : b
      if (kind === 'linear') return a + (b - a) * t
      return new Quaternion().copy(a).slerp(b, t)
    })`,
  'main.js': `
    import { blend } from './easing.js'
    globalThis.blends = [blend({ kind: 'step' }), blend({ kind: 'linear' })]`,
}

/** Rollup finds no packages by itself. */
const packages: Plugin = {
  name: 'packages',
  resolveId: (id) =>
    /^(@diecast|three)/.test(id) ? fileURLToPath(import.meta.resolve(id)) : undefined,
}

/** Two configs of one factory, neither of which takes the branch that imports three.js. */
export async function measureBranches(): Promise<void> {
  const input = writeApp('branches', FILES)
  const bundlers: Record<string, (specialised: boolean) => Promise<string>> = {
    esbuild: (on) => minified(input, on),
    async Rolldown(on) {
      const build = await rolldown({ input, plugins: [on && forRolldown()] })
      return (await build.generate({ minify: true })).output[0].code
    },
    async Rollup(on) {
      const build = await rollup({ input, plugins: [packages, on && forRollup()] })
      return (
        await transform((await build.generate({})).output[0].code, { minify: true, format: 'esm' })
      ).code
    },
  }
  const rows: string[][] = []
  for (const [name, bundle] of Object.entries(bundlers)) {
    const describe = (code: string): string[] => [
      figure(code.length),
      code.includes('slerp') ? 'kept' : 'gone',
    ]
    rows.push([name, ...describe(await bundle(false)), ...describe(await bundle(true))])
  }
  printTable(
    'Two configs of one factory',
    ['', 'Bytes alone', 'Unused branch', 'With the plugin', 'Unused branch'],
    rows,
  )
}
