/** On packed floats. It may change up to three floats past the target's end. */
export function axpy(target: usize, source: usize, count: u32, scale: f32): void {
  const factor = f32x4.splat(scale)
  for (let at: usize = 0; at < count << 2; at += 16) {
    v128.store(
      target + at,
      f32x4.add(v128.load(target + at), f32x4.mul(factor, v128.load(source + at))),
    )
  }
}
