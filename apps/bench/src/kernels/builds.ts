import type { wasmArrays } from '@diecast/simd-wasm'
import { transformSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { minified, writeApp } from '../specialiser/apps.js'
import type { Case, Run } from './cases.js'
import { withPlainLoop } from './plain-loop.js'

export interface Build {
  readonly kernels: Readonly<Record<string, Run>>
}

export interface WasmBuild extends Build {
  readonly chosen: Readonly<Record<string, string>>
  readonly explain: () => string
  /** The bundle's own, as its `onWasm` knows no other's arrays. */
  readonly wasmArrays: typeof wasmArrays
}

/** One app with all the kernels, made in four ways and bundled alike. */
export interface Builds {
  readonly plain: Build
  readonly wasm: WasmBuild
  readonly scalar: Build
  readonly scalarWithoutPlugin: Build
}

function sourceOf({ file }: Case): string {
  return readFileSync(new URL(`../../src/kernels/bodies/${file}.ts`, import.meta.url), 'utf8')
}

export async function buildAll(cases: readonly Case[]): Promise<Builds> {
  const table = `{ ${cases.map(({ name }) => name).join(', ')} }`
  const imports = cases.map(({ name, file }) => `import { ${name} } from './${file}.ts'\n`).join('')

  async function load<Exports>(
    name: string,
    main: string,
    withPlugin: boolean,
    source = sourceOf,
  ): Promise<Exports> {
    const bodies = Object.fromEntries(cases.map((each) => [`${each.file}.ts`, source(each)]))
    const entry = writeApp(`kernels-${name}`, { ...bodies, 'main.js': imports + main })
    const code = await minified(entry, withPlugin)
    return (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as Exports
  }

  const scalar = `import { onScalar } from '@diecast/simd-scalar'
    export const { kernels } = onScalar(${table})`
  const wasm = `import { firstAvailable } from '@diecast/policies'
    import { onScalar } from '@diecast/simd-scalar'
    import { onWasm } from '@diecast/simd-wasm'
    export { wasmArrays } from '@diecast/simd-wasm'
    export const { kernels, chosen, explain } = firstAvailable(onWasm(${table}), onScalar(${table}))`
  return {
    plain: await load('plain', `export const kernels = ${table}`, false, (each) =>
      withPlainLoop(transformSync(sourceOf(each), { loader: 'ts' }).code),
    ),
    wasm: await load('wasm', wasm, true),
    scalar: await load('scalar', scalar, true),
    scalarWithoutPlugin: await load('scalar', scalar, false),
  }
}
