import { figure, printTable, verdict } from '../table.js'
import { minified, writeApp } from './apps.js'

const LIST = `import { firstAvailable } from '@diecast/policies'
  import { scalar } from '@diecast/simd-scalar'
  import { wasm } from '@diecast/simd-wasm'
  export const backend = firstAvailable(wasm, scalar)`

const throughList = (operation: string): string =>
  `import { ${operation} } from '@diecast/geometry'
  import { backend } from './list.js'
  console.log(${operation}(mesh, backend))`

/** Each program finds its data in globals, so that it is only known at run time. */
const PROGRAMS: [name: string, most: number, code: string][] = [
  [
    '`scalar.kernels.sum`',
    2000,
    `import { scalar } from '@diecast/simd-scalar'; console.log(scalar.kernels.sum(values, count))`,
  ],
  [
    '`sum` through `firstAvailable(wasm, scalar)`',
    6000,
    `import { backend } from './list.js'; console.log(backend.kernels.sum(values, count))`,
  ],
  ['`bounds` through that list', 16_000, throughList('bounds')],
  ['`computeNormals` through it', 22_000, throughList('computeNormals')],
  [
    'A host of one policy, and one left out',
    200,
    `import { host, policy } from '@diecast/policies'
    const counting = policy({ name: 'counting', state: () => ({ count: 0 }), methods: { bump() { return ++this.count } } })
    const logging = policy({ name: 'logging', methods: { report() { console.log(this) } } })
    const debug = false
    console.log(host([counting, debug && logging])().bump())`,
  ],
  [
    '`dispatch` with one implementation',
    700,
    `import { concept, dispatch, implement, trait } from '@diecast/traits'
    const Sized = trait(concept('Sized', { size: 'function' }), (self) => ({ isEmpty: () => self.size() === 0 }))
    const sized = dispatch(implement(Sized, Set, (set) => ({ size: () => set.size })))
    console.log(sized(value).isEmpty())`,
  ],
]

export async function measureUnused(): Promise<void> {
  const rows: string[][] = []
  for (const [name, most, code] of PROGRAMS) {
    const entry = writeApp('unused', { 'main.js': code, 'list.js': LIST })
    const plain = Buffer.byteLength(await minified(entry, false))
    const size = Buffer.byteLength(await minified(entry, true))
    rows.push([name, figure(plain), figure(size), `${figure(most)}: ${verdict(size <= most)}`])
  }
  printTable(
    'Bytes for one use of a component, minified by esbuild',
    ['', 'Without the plugin', 'With it', 'Target'],
    rows,
  )
}
