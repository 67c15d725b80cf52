import type { Result } from '../ir.js'
import { floatConstant } from './expressions.js'
import { nameOf } from './helpers.js'

// A part of a reduction is two floats, which JavaScript adds. An int is split into its high and its
// low 16 bits, so that floats hold it, and a work group's sum, exactly.

/** The threads of a work group. */
export const THREADS = 64

/** The part that changes no result. */
function neutral({ reduce }: Result): string {
  if (reduce === 'sum') return 'vec2f()'
  return `vec2f(${floatConstant(reduce === 'min' ? Infinity : -Infinity).text},0)`
}

/** The statements that make `value` the part of thread `t`. */
export function contribute({ value: { type }, isUnsigned }: Result, value: string): string {
  if (type === 'float') return `w[t].x=${value};`
  const int = isUnsigned ? `u32(i32(${value}))` : `i32(${value})`
  return `let r=${int};w[t]=vec2f(f32(r>>16)*65536,f32(r&65535));`
}

function combine({ reduce, value }: Result): string {
  if (reduce === 'sum') return 'w[t]+=w[t+h];'
  if (value.type === 'float') return `w[t].x=${nameOf(reduce)}(w[t].x,w[t+h].x);`
  const beats = reduce === 'min' ? '<' : '>'
  const rank = nameOf('rank')
  return `let a=w[t];let b=w[t+h];if select((${rank}(b.x)${beats}${rank}(a.x)),(b.y${beats}a.y),a.x==b.x){w[t]=b;}`
}

/** The code of a work group around `run`, its threads' own work. It leaves its part in `target`. */
export function reduceGroup(result: Result, run: string, target: string): string {
  const tree = `for(var h=${THREADS / 2}u;h>0;h/=2){workgroupBarrier();if t<h{${combine(result)}}}`
  return `w[t]=${neutral(result)};${run}${tree}if t==0{${target}=w[0];}`
}

export const PARTS = `var<workgroup>w:array<vec2f,${THREADS}>;`
