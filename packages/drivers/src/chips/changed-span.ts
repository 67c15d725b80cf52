/** From the first byte that differs to just past the last. It is empty if none does. */
export function changedSpan(
  next: Uint8Array,
  sent: Uint8Array | undefined,
): [start: number, end: number] {
  let start = 0
  let end = next.length
  while (start < end && next[start] === sent?.[start]) start++
  while (start < end && next[end - 1] === sent?.[end - 1]) end--
  return [start, end]
}
