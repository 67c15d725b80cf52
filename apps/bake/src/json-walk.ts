/** Each key and value below `root`, but for `extras` and what `skip` says. Depth is no danger. */
export function* walk(
  root: unknown,
  skip: (key: string, value: unknown) => boolean = () => false,
): Generator<[key: string, value: unknown, parent: object]> {
  for (const stack = [root]; stack.length > 0;) {
    const parent = stack.pop()
    if (typeof parent !== 'object' || parent === null) continue
    for (const [key, value] of Object.entries(parent)) {
      if (key === 'extras' || skip(key, value)) continue
      yield [key, value, parent]
      stack.push(value)
    }
  }
}
