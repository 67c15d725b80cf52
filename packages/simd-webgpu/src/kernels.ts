import type { Kernels, Operand, Promised } from '@diecast/core'
import { checkedKernels } from '@diecast/core/backend'
import type { Block, Job } from './jobs.js'
import { BINDINGS, MATRIX_MATRIX, MATRIX_VECTOR, THREADS, TILE } from './shaders.js'
import { TRANSFORM_POINTS } from './transform-points.js'

/** The work on which a GPU can pay for the copies to it and back. */
export type WebGpuKernels = Promised<
  Pick<Kernels, 'transformPoints' | 'matrixVector' | 'matrixMatrix'>
>

function block({ array, offset, stride }: Operand, count: number, width: number): Block {
  return { array, offset, stride, count, width }
}

type Jobs = { [Name in keyof WebGpuKernels]: (...args: Parameters<Kernels[Name]>) => Job }

// The checks pass each call's result on, which here is its job.
const jobs = /* @__PURE__ */ checkedKernels({
  transformPoints: (
    target: Operand,
    source: Operand,
    count: number,
    matrix: ArrayLike<number>,
  ): Job => ({
    shader: TRANSFORM_POINTS,
    // A kernel's shader takes the count, and then where each of its arrays starts.
    sizes: [count, 0, 0],
    groups: Math.ceil(count / THREADS),
    a: block(source, count, 3),
    b: block({ array: Float32Array.from(matrix), offset: 0, stride: 16 }, 1, 16),
    target: block(target, count, 3),
  }),
  matrixVector: (
    target: Operand,
    matrix: Operand,
    vector: Operand,
    rows: number,
    columns: number,
  ): Job => ({
    shader: BINDINGS + MATRIX_VECTOR,
    sizes: [rows, columns, 1],
    groups: rows,
    a: block(matrix, rows, columns),
    b: block(vector, columns, 1),
    target: block(target, rows, 1),
  }),
  matrixMatrix: (
    target: Operand,
    a: Operand,
    b: Operand,
    rows: number,
    inner: number,
    columns: number,
  ): Job => ({
    shader: BINDINGS + MATRIX_MATRIX,
    sizes: [rows, inner, columns],
    groups: Math.ceil(rows / TILE) * Math.ceil(columns / TILE),
    a: block(a, rows, inner),
    b: block(b, inner, columns),
    target: block(target, rows, columns),
  }),
}) as Jobs

export function webgpuKernels(run: (job: Job) => Promise<void>): WebGpuKernels {
  const runUnlessEmpty = (job: Job): Promise<void> | void => (job.groups > 0 ? run(job) : undefined)
  // These are async so that a failed check rejects, and does not throw.
  return {
    transformPoints: async (...args) => runUnlessEmpty(jobs.transformPoints(...args)),
    matrixVector: async (...args) => runUnlessEmpty(jobs.matrixVector(...args)),
    matrixMatrix: async (...args) => runUnlessEmpty(jobs.matrixMatrix(...args)),
  }
}
