import { addUp } from '../add-up'

export function dot(a: usize, b: usize, count: u32): f64 {
  return addUp(a, b, count, true)
}
