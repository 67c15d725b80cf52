import type { TypedKernel } from '../ir.js'
import { Refusal } from '../refusal.js'

/** A kernel as a compute shader. */
export function emitWgsl(kernel: TypedKernel): string {
  throw new Refusal(`its ${kernel.body.length} statements have no WGSL form`)
}
