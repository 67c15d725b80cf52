import type { Layout, Mesh } from '@diecast/geometry'

/** Options that a control, a flag or an address can hold. */
export type PlainOptions = Readonly<Record<string, number | boolean>>

export interface Shape {
  /** Its export from `@diecast/geometry`. */
  readonly name: string
  /** The names of all its options. */
  readonly options: readonly string[]
  /** Of those that are numbers or booleans. */
  readonly defaults: PlainOptions
  make(layout: Layout, options?: object): Mesh
}

/** Whether an option counts the steps of a surface, by three.js's names for those. */
export function isSegmentCount(option: string): boolean {
  return /segments$|^(slices|stacks|detail)$/i.test(option)
}

/** The options that give a shape `factor` times its default segments. A count of 0 grows too. */
export function finer({ defaults }: Shape, factor: number): PlainOptions {
  const counts = Object.entries(defaults).filter(([option]) => isSegmentCount(option))
  return Object.fromEntries(
    counts.map(([option, count]) => [option, factor * Number(count) || factor - 1]),
  )
}
