import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import type { KeptTest } from '../host.js'
import type { KernelVerdict } from '../specialise/kernels.js'
import type { Call } from '../syntax/walk.js'

/** What can be done with one marked call in the user's code. */
export interface Outcome {
  readonly call: Call
  /** A `definition` is a call of `template`, `constexpr` or `kernel` itself. */
  readonly kind: 'template' | 'constexpr' | 'assertion' | 'definition'
  readonly name: string
  /** The called function's code. */
  readonly callee?: t.Node
  readonly rewrite?: Rewrite
  /** Text for the end of the call's arguments. It names no variable. */
  readonly added?: string
  readonly kernels?: readonly KernelVerdict[]
  /** Whether the call, where it stays, has no effect. */
  readonly isPure?: boolean
  /** Whether the copy is worth its bytes in any case, as it has kernels, or keeps a loop on one class of array. */
  readonly isFaster?: boolean
  /** Whether it could have been folded, but stays to keep the bundle small. */
  readonly isTooLarge?: boolean
  /** Whether the user called a plain function, which only hands its arguments to the template. */
  readonly isForwarded?: boolean
  readonly folded: readonly string[]
  readonly reason?: string
  readonly kept?: readonly KeptTest[]
  /** The message of a check that fails if the call is reached. */
  readonly failure?: string
}
