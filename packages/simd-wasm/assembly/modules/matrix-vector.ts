import { addUp } from '../add-up'

export function multiplyRows(
  target: usize,
  matrix: usize,
  vector: usize,
  rows: u32,
  columns: u32,
): void {
  for (; rows; rows--, target += 4, matrix += columns << 2) {
    store<f32>(target, <f32>addUp(matrix, vector, columns, true))
  }
}
