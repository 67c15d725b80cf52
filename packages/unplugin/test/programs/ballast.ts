/**
 * A long string literal for a dead branch. The plugin makes no copies that would enlarge the bundle,
 * and a call that it leaves alone tests nothing.
 */
export const BALLAST = `'${'~'.repeat(20_000)}'`

export const abbreviate = (code: string) =>
  code.replace(/~{100,}/g, (run) => `<${run.length} tildes>`)
