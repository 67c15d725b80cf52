import { addUp } from '../add-up'

export function sum(values: usize, count: u32): f64 {
  return addUp(values, values, count, false)
}
