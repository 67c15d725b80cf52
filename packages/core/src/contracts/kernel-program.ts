import type { KernelArray } from './user-kernels.js'

// What the plugin makes of a kernel. A library that is built with the plugin publishes these, so
// their meaning may not change.

/** What a kernel can be compiled for. */
export type KernelTarget = 'scalar' | 'wasm' | 'webgpu'

/** A call's arguments. Of an array, a `webgpu` program reads only the length. */
export type ProgramArguments = Readonly<Record<string, number | { readonly length: number }>>

/** The lowest and the highest index of an array that a call is sure to use. */
export type ArrayNeed = readonly [name: string, lowest: number, highest: number]

/**
 * The part of an array that a call may use: for element `i`, the indices from `i * stride + low` to
 * `i * stride + high`, as far as the array has them. With a stride of 0, all elements share it.
 */
export type ArraySpan = readonly [
  name: string,
  stride: number,
  low: number,
  high: number,
  /** `out` if every index in it is written and none is read. */
  direction: 'in' | 'out' | 'both',
]

/** One kernel, for one target. Its functions are for calls of one element or more. */
export interface KernelProgram {
  /** Why it could not be compiled. If this is set, it has no `code`. */
  readonly obstacle?: string
  readonly needs?: (args: ProgramArguments, count: number) => readonly ArrayNeed[]
  /** Whether the numbers of a call give whole indices, and keep the elements' slots apart. */
  readonly isParallel?: (args: ProgramArguments, count: number) => boolean
  /** WebAssembly in base64, or WGSL. */
  readonly code?: string
  /** The constant tables that the code reads. A span names them as it does parameters. */
  readonly tables?: Readonly<Record<string, KernelArray>>
  readonly spans?: (args: ProgramArguments, count: number) => readonly ArraySpan[]
  /** The values that are the same for all elements. They are worked out once, in doubles. */
  readonly inputs?: (args: ProgramArguments, count: number) => readonly (number | boolean)[]
  /** For `webgpu`: how each input is stored, as `f` for a float32 or `i` for 32 bits. */
  readonly inputTypes?: string
  /** Whether the code tests indices as it runs, and so may fail after it has begun to write. */
  readonly mayFail?: boolean
}

/** Programs by the names of their kernels. */
export type KernelPrograms = Readonly<Record<string, KernelProgram | undefined>>
