import type { Backend, Kernels, Operand } from '@diecast/core'
import { createNative, native } from '@diecast/simd-native'
import { wasm } from '@diecast/simd-wasm'
import { mat4 } from 'gl-matrix'
import { loadDragon } from '../geometry/dragon.js'
import { median, race, type Contender } from '../measure.js'
import { figure, printTable } from '../table.js'
import { square } from './product.js'

type Work = [run: (kernels: Kernels) => unknown, streamed?: Float32Array]

function packed<Values>(array: Values, stride: number): Operand<Values> {
  return { array, offset: 0, stride }
}

function works(): Record<string, Work> {
  const { position, normal, uv, indices } = loadDragon()
  const count = position.length / 3
  const [points, normals, uvs] = [packed(position, 3), packed(normal, 3), packed(uv, 2)]
  const [out, halves] = [packed(position.slice(), 3), packed(new Uint16Array(3 * count), 3)]
  const [x, y] = [packed(position, 1), packed(normal.slice(), 1)]
  const matrix = mat4.fromRotationTranslation(mat4.create(), [0, 0.6, 0, 0.8], [0.1, 0, 0.2])
  const side = Math.floor(Math.sqrt(position.length))
  const [a, b, c] = [square(1), square(2), square(3)]
  return {
    bounds: [(k) => k.bounds(points, count), position],
    transformPoints: [(k) => k.transformPoints(out, points, count, matrix), position],
    transformDirections: [(k) => k.transformDirections(out, normals, count, matrix), position],
    encode: [(k) => k.encode(halves, points, count, 3, 'float16'), position],
    decode: [(k) => k.decode(out, halves, count, 3, 'float16'), position],
    sum: [(k) => k.sum(x, 3 * count), position],
    dot: [(k) => k.dot(x, y, 3 * count), position],
    axpy: [(k) => k.axpy(y, x, 3 * count, 0.5), position],
    matrixVector: [(k) => k.matrixVector(y, packed(position, side), x, side, side), position],
    matrixMatrix: [(k) => k.matrixMatrix(c, a, b, a.stride, a.stride, a.stride)],
    smoothNormals: [(k) => k.smoothNormals(out, points, count, indices)],
    creaseNormals: [(k) => k.creaseNormals(points, count, indices, 1)],
    tangents: [(k) => k.tangents(points, normals, uvs, count, indices)],
  }
}

/** Each kernel alone at each level and with threads, beside a copy of what it streams. */
export async function measureLevels(): Promise<void> {
  const columns: [string, Backend<Kernels>][] = [
    ['wasm', wasm],
    ...(['sse', 'avx2', 'avx512', 'neon'] as const).map((level): [string, Backend<Kernels>] => [
      level,
      createNative({ level, threads: 1 }),
    ]),
    ['Threads', native],
  ]
  const available = columns.filter(([, backend]) => backend.isAvailable())
  const rows: string[][] = []
  for (const [kernel, [run, streamed]] of Object.entries(works())) {
    const contenders: Contender[] = available.map(([name, { kernels }]) => ({
      name,
      run: () => run(kernels),
    }))
    const copy = streamed?.slice()
    if (copy) contenders.push({ name: 'copy', run: () => copy.set(streamed!) })
    const times = await race(contenders, streamed ? 15 : 7)
    const cells = times.map(({ warm }) => figure(median(warm)))
    rows.push([`\`${kernel}\``, ...cells, ...(copy ? [] : [''])])
  }
  const header = ['Warm ms', ...available.map(([name]) => name), 'Plain copy']
  printTable('Each kernel alone, by level', header, rows)
}
