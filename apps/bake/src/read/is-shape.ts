import { statsOf } from './stats.js'

/** A file of that name comes first. The shapes are loaded only for a word that may be one. */
export async function isShape(input: string): Promise<boolean> {
  if (!/^\w+$/.test(input) || statsOf(input)?.isFile()) return false
  return (await import('./shapes.js')).shapes.has(input)
}
