import { minified, writeApp } from '../specialiser/apps.js'
import { figure, printTable, verdict } from '../table.js'

export const KERNEL_BUDGET = 6000

/** How every WebAssembly module starts, in base 64. */
const MODULE_START = 'AGFzbQ'

/** Kernels of `{ points, time }`. */
export const smallKernels = {
  scale: 'points[i] *= time',
  ripple: `const x = points[3 * i]
    const z = points[3 * i + 2]
    points[3 * i + 1] = 0.1 * Math.sin(8 * Math.sqrt(x * x + z * z) - time)`,
}

export type SmallKernel = keyof typeof smallKernels

/** An app that runs one kernel on its global `input`, on WebAssembly or else in JavaScript. */
export function writeKernelApp(name: SmallKernel): string {
  return writeApp(`kernel-size-${name}`, {
    'main.js': `import { kernel } from '@diecast/core'
      import { firstAvailable } from '@diecast/policies'
      import { onScalar } from '@diecast/simd-scalar'
      import { onWasm } from '@diecast/simd-wasm'
      const ${name} = kernel({ points: Float32Array, time: Number }, (i, { points, time }) => {
        ${smallKernels[name]}
      })
      const backend = firstAvailable(onWasm({ ${name} }), onScalar({ ${name} }))
      backend.kernels.${name}({ points: input.points, time: input.time }, input.count)`,
  })
}

export async function measureKernelSize(): Promise<void> {
  const rows: string[][] = []
  for (const name of Object.keys(smallKernels) as SmallKernel[]) {
    const code = await minified(writeKernelApp(name), true)
    if (!code.includes(MODULE_START)) throw new Error(`The ${name} was not compiled`)
    const size = Buffer.byteLength(code)
    const target = `${figure(KERNEL_BUDGET)}: ${verdict(size <= KERNEL_BUDGET)}`
    rows.push([`A ${name}`, figure(size), target])
  }
  printTable(
    'One kernel on `onWasm` and `onScalar`, minified by esbuild',
    ['', 'Bytes', 'Target'],
    rows,
  )
}
