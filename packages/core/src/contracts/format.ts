/** The arrays that hold vertex data. */
export type TypedArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array

/** A class of typed array, such as `Float32Array`. */
export interface TypedArrayConstructor<Stored extends TypedArray = TypedArray> {
  readonly BYTES_PER_ELEMENT: number
  new (length: number): Stored
  new (values: ArrayLike<number>): Stored
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): Stored
}

/** The ways to store a number in 8 or 16 bits. A float32 tells all their values apart. */
export type NarrowType = `${'uint' | 'sint' | 'unorm' | 'snorm'}${8 | 16}` | 'float16'

/** How one component of a vertex is stored. */
export type NumberType = NarrowType | 'float32' | 'uint32' | 'sint32'

/** WebGPU's name for a format of 1 to 4 components. Only 32-bit types come in threes. */
export type VertexFormat =
  NumberType | `${NumberType}x${2 | 4}` | `${Exclude<NumberType, NarrowType>}x3`
