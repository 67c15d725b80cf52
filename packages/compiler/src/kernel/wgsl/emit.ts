import type { TypedKernel } from '../ir.js'
import { Bindings } from './bindings.js'
import { ElementWriter } from './element.js'
import { helpersFor } from './helpers.js'
import { PARTS, reduceGroup, THREADS } from './reduction.js'
import { usesIn } from './uses.js'

/** Work groups are numbered across two dimensions, as one holds only 65,535. */
const ENTRY =
  `@compute@workgroup_size(${THREADS})fn main(@builtin(global_invocation_id)g:vec3u,` +
  `@builtin(num_workgroups)n:vec3u){let i=g.y*n.x*${THREADS}+g.x;`

/** A kernel as a compute shader, with a thread for each element. It has none of the user's names. */
export function emitWgsl(kernel: TypedKernel): string {
  const { result } = kernel
  const bindings = new Bindings(kernel)
  const uses = usesIn(kernel)
  const body = new ElementWriter(kernel, bindings, uses).write()

  // The element has a function of its own, so that it can return and still reach the barriers.
  const element = `fn e(i:i32${result ? ',t:u32' : ''}){${bindings.keepUnused(body)}${body}}`
  const run = `if i32(i)<${bindings.count}{e(i32(i)${result ? ',t' : ''});}`
  const main = result
    ? `let t=i%${THREADS};${reduceGroup(result, run, bindings.part(`i/${THREADS}`))}}${PARTS}`
    : `${run}}`
  const code = element + ENTRY + main
  const whole = bindings.declare(code, uses.hasCheck) + code
  return whole + helpersFor(whole)
}
