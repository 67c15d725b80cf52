import type { TypedArray } from './format.js'

/** The arrays that a `kernel` can take. */
export type KernelArray = TypedArray | Uint8ClampedArray

/** The class of such an array, such as `Float32Array`. */
export type KernelArrayClass = new (length: number) => KernelArray

/** A kernel's parameters by name. Each is `Number`, or a class of array. */
export type KernelParameters = Readonly<Record<string, NumberConstructor | KernelArrayClass>>

/** What is passed for a parameter: a `number` for `Number`, and for a class an array of it. */
export type KernelArgument<Type> = Type extends new (length: number) => {
  readonly [Symbol.toStringTag]: infer Name
}
  ? Extract<KernelArray, { readonly [Symbol.toStringTag]: Name }>
  : number

/** What a kernel's body gets, and what its callers pass. */
export type KernelArguments<Parameters extends KernelParameters = KernelParameters> = {
  readonly [Name in keyof Parameters]: KernelArgument<Parameters[Name]>
}

/** How the numbers that a body returns become one. */
export type Reduction = 'sum' | 'min' | 'max'

/** What `kernel` makes: a function of one index, and the types of its arguments. */
export interface Kernel<
  Parameters extends KernelParameters = KernelParameters,
  Reduce extends Reduction | undefined = Reduction | undefined,
> {
  readonly parameters: Parameters
  body(this: void, index: number, args: KernelArguments<Parameters>): number | void
  readonly reduce: Reduce
}

/** Kernels by name, as `onScalar`, `onWasm` and `onWebGpu` take them. */
export type KernelTable = Readonly<Record<string, Kernel>>

/** What a call of a kernel gives: a number if it reduces. */
export type KernelResult<Each extends Kernel> = Each['reduce'] extends Reduction ? number : void

/** A backend's functions for some kernels. Each runs its body for every index below `count`. */
export type KernelFunctions<Table extends KernelTable> = {
  readonly [Name in keyof Table]: (
    args: KernelArguments<Table[Name]['parameters']>,
    count: number,
  ) => KernelResult<Table[Name]>
}
