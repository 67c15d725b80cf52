import type { Kernels } from './kernels.js'

/** Some or all of the kernels, on one kind of hardware. */
export interface Backend<Provided extends object = Partial<Kernels>> {
  /** As errors and a policy list's `chosen` give it. */
  readonly name: string
  /** Only an `AsyncBackend` has this set. */
  readonly asynchronous?: false
  /** Whether the kernels can run on this machine. */
  isAvailable(): boolean
  /** In a few words: what it runs on, or why it cannot run. */
  explain?(): string
  /** The functions that do the work. */
  readonly kernels: Provided
  /** By kernel, why it cannot run though the backend can. A policy list then passes over it. */
  readonly obstacles?: { readonly [Name in keyof Provided]?: string }
  /** Asks a policy list to pass a call on to a later backend, for instance below a size. */
  readonly accepts?: {
    readonly [Name in keyof Provided]?: NonNullable<Provided[Name]> extends (
      ...args: infer Args
    ) => unknown
      ? (...args: Args) => boolean
      : never
  }
}

/** The same functions, returning promises: `Promised<Kernels>['sum']` gives a `Promise<number>`. */
export type Promised<Functions> = {
  [Name in keyof Functions]: NonNullable<Functions[Name]> extends (
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

/**
 * A backend whose kernels return promises, and which no synchronous operation takes. Leave a call's
 * arrays alone until it settles. If it rejects with `backend-unavailable`, they are unchanged, and
 * a policy list tries the next backend.
 */
export interface AsyncBackend<Provided extends object = Partial<Promised<Kernels>>> extends Omit<
  Backend<Provided>,
  'asynchronous'
> {
  readonly asynchronous: true
}
