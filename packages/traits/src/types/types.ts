/**
 * `Members` where `Flag` is true and none where it is false. They are optional where it is only
 * known to be a boolean.
 *
 * @example
 * type Display<Colon extends boolean> = Printer & When<Colon, { colon(on: boolean): void }>
 */
export type When<Flag extends boolean | undefined, Members> = [Flag] extends [true]
  ? Members
  : true extends Flag
    ? Partial<Members>
    : unknown

/**
 * One type or the other, by a flag.
 *
 * @example
 * type Indices<Wide extends boolean> = If<Wide, Uint32Array, Uint16Array>
 */
export type If<Flag extends boolean | undefined, Then, Else> = Flag extends true ? Then : Else

declare const brand: unique symbol

/**
 * A number that cannot be mixed up with those of another name. It costs nothing at run time.
 *
 * @example
 * type MeshId = Branded<'MeshId'>
 * const id = 7 as MeshId
 */
export type Branded<Name extends string> = number & { readonly [brand]: Name }
