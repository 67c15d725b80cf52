/** Scales each xyz that has a length to 1, and makes each w, if there is one, ±1. */
export function toUnitLength(array: Float32Array, width: number): void {
  for (let at = 0; at < array.length; at += width) {
    const length = Math.sqrt(array[at] ** 2 + array[at + 1] ** 2 + array[at + 2] ** 2)
    // Those that are as near to 1 as float32 gets are left alone.
    if (length > 0 && Math.abs(length - 1) > 1e-6)
      for (let i = at; i < at + 3; i++) array[i] /= length
    if (width === 4) array[at + 3] = array[at + 3] < 0 ? -1 : 1
  }
}
