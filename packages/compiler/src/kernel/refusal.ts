import type * as t from '@babel/types'
import { Signal } from '../signal.js'

/** Why a kernel cannot be compiled. Without a place, it is that of the syntax being translated. */
export class Refusal extends Signal {
  constructor(
    message: string,
    public at?: t.Node,
  ) {
    super(message)
  }
}
