// A kernel once it has types. It has no branches: each element runs every node, and masks pick the
// results. So an emitter may give a node any number of lanes.

/** A `setup` value is the same for all elements, and JavaScript works it out before a call. */
export type Type = 'float' | 'int' | 'mask' | 'setup'

export type Operation =
  /** `value` is the number, or for a mask the boolean. */
  | 'constant'
  /** Only for `setup`. `value` is JavaScript, with `#0` for its first operand. */
  | 'script'
  /** Its `setup` operand, as a float32, as `| 0` would give it, or as a mask. */
  | 'input'
  /** The element's index; the same, but never past the last element; and whether it is not past it. */
  | 'index'
  | 'clampedIndex'
  | 'isElement'
  /** On floats, or on ints, which wrap. For floats, `min` and `max` are those of `Math`. */
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'negate'
  | 'abs'
  | 'min'
  | 'max'
  /** On floats. `nearest` rounds a half to the even side. */
  | 'divide'
  | 'sqrt'
  | 'floor'
  | 'ceil'
  | 'trunc'
  | 'nearest'
  /** On floats: `b < a ? b : a` and `a < b ? b : a`. */
  | 'lesser'
  | 'greater'
  /** The angle within ±π/2 whose sine is the `value`, `sin` or `cos`, of a float of any size. */
  | 'foldAngle'
  /** On ints or on masks. */
  | 'and'
  | 'or'
  | 'xor'
  | 'not'
  /** On ints, as `<<`, `>>`, `>>>` and `Math.clz32`. */
  | 'shiftLeft'
  | 'shiftRight'
  | 'shiftRightUnsigned'
  | 'leadingZeros'
  /** On ints, rounded toward zero. For a divisor of 0 it gives any int. */
  | 'quotient'
  | 'quotientUnsigned'
  /** Masks, from two floats or two ints. */
  | 'equal'
  | 'less'
  | 'lessOrEqual'
  | 'lessUnsigned'
  /** `mask ? a : b`, for any type. */
  | 'select'
  | 'toFloat'
  | 'toFloatUnsigned'
  /** A float as an int, rounded toward zero. It stops at the ends of the range, and NaN gives 0. */
  | 'toInt'
  /** The same for a float within ±2²², rounded as by `nearest`. Any other gives any int. */
  | 'toSmallInt'
  /** The same 32 bits, as the node's own type. */
  | 'reinterpret'
  /** The item of its `place` at the offset `value`: a float, or an int that is extended to 32 bits. */
  | 'load'
  /** A variable of a `Block`. It starts as its first operand, and each run sets it to its second. */
  | 'carried'

export interface Node {
  readonly kind: 'node'
  readonly id: number
  readonly type: Type
  readonly operation: Operation
  readonly operands: Node[]
  value?: number | boolean | string
  readonly place?: Place
  /** The block that works it out. The same value in every element of a call has none. */
  readonly block?: Block
  /** Whether it depends on what an array holds. */
  readonly readsData: boolean
}

/** Statements that are run only if `condition` is set in some lane. */
export interface Block {
  readonly kind: 'block'
  readonly condition: Node
  /** These are set, all at once, at the end of each run, and keep their values afterwards. */
  carried: Node[]
  body: Statement[]
  /** For a loop: one of `carried`. The block runs again while that is set in some lane. */
  repeat?: Node
}

/** Fails the call if `mask` is set in some lane. */
export interface Check {
  readonly kind: 'check'
  mask: Node
  readonly span: Span
}

/** Stores the low bits of an int, or a float. With a `mask`, only in its lanes. */
export interface Store {
  readonly kind: 'store'
  readonly place: Place
  readonly offset: number
  readonly value: Node
  readonly mask?: Node
}

export type Statement = Node | Block | Check | Store

export interface ArrayType {
  readonly name: string
  /** In bytes. */
  readonly size: 1 | 2 | 4
  readonly holds: 'float' | 'signed' | 'unsigned' | 'clamped'
}

/** A parameter, or a constant table. */
export interface KernelArray {
  readonly name: string
  readonly type: ArrayType
  readonly items?: readonly number[]
}

/** The part of an array that a call may use. See `ArraySpan` in Diecast's core. */
export interface Span {
  readonly array: KernelArray
  isWritten: boolean
}

/** Items of an array that lie at constant distances from each other, such as a point's x, y and z. */
export interface Place {
  readonly span: Span
  /** For each element, the index of the item at the offset `least`. It is inside the span. */
  start: Node
  least: number
  /**
   * Set if `start` is `stride * index + base`, and the lanes past the last element may read and
   * write as if they were elements. Elsewhere they have the `start` of some element.
   */
  packed?: { readonly stride: number; readonly base: Node }
}

/** What the emitters are given. Every node in it is needed. */
export interface TypedKernel {
  /** The values of the call's `inputs`, in order. They are not in `prelude`. */
  readonly inputs: readonly Node[]
  /** In the order of the call's `spans`. One array may have several, if it is not written. */
  readonly spans: readonly Span[]
  /** The nodes that are the same for all elements, constants included. */
  readonly prelude: readonly Node[]
  readonly body: readonly Statement[]
  /**
   * Made after the body, in any order. No two elements store to one item, and none loads what
   * another stores. If the kernel has a check, an index may be outside the array, and the store
   * then only puts back what was loaded.
   */
  readonly stores: readonly Store[]
  readonly result?: Result
}

/** What each element gives to a reduction. */
export interface Result {
  readonly reduce: 'sum' | 'min' | 'max'
  readonly value: Node
  readonly isUnsigned: boolean
  /** Set in the lanes that are elements, and return a number. */
  readonly mask: Node
}
