import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { figure, printTable } from '../table.js'
import type { ScalingResult } from './scaling-case.js'
import { availableBackends } from './variants.js'

const cases = [
  ...[1e5, 1e6, 1e7].map((size) => ({ shape: 'sphere', size })),
  ...[1e5, 1e6].map((size) => ({ shape: 'fan', size })),
]

/** Prints cost per triangle at each size. Growth is linear if each column stays level. */
export function measureScaling(): void {
  const script = fileURLToPath(new URL('scaling-case.js', import.meta.url))
  for (const { name: backend } of availableBackends) {
    let operations: string[] = []
    const rows = cases.map(({ shape, size }) => {
      const output = execFileSync(process.execPath, [
        '--expose-gc',
        script,
        shape,
        `${size}`,
        backend,
      ])
      const { triangles, milliseconds, bytes } = JSON.parse(output.toString()) as ScalingResult
      operations = Object.keys(milliseconds)
      const nanoseconds = Object.values(milliseconds).map((ms) => figure((ms * 1e6) / triangles))
      return [shape, figure(triangles), ...nanoseconds, figure(bytes / triangles)]
    })
    const header = ['Mesh', 'Triangles', ...operations, 'Peak bytes']
    printTable(`Nanoseconds and bytes for each triangle, on ${backend}`, header, rows)
  }
}
