import type { NarrowType, NumberType, TypedArray } from './format.js'
import type { Bounds, Indices } from './mesh.js'

/**
 * A run of vectors in an ordinary array: vector `i` starts at `array[offset + i * stride]`.
 * Both numbers count array elements, not bytes.
 */
export interface Operand<Values = Float32Array> {
  readonly array: Values
  readonly offset: number
  readonly stride: number
}

/**
 * One value for each vertex, after copying the vertices whose corners need different values.
 * The input's vertices keep their numbers and the copies follow them.
 */
export interface Split {
  /** The input's triangles, in order, pointing at the copies where needed. */
  readonly indices: Uint32Array<ArrayBuffer>
  /** For each copy, the vertex that it copies. */
  readonly sources: Uint32Array<ArrayBuffer>
  /** Packed values for the input's vertices, then for the copies. */
  readonly values: Float32Array<ArrayBuffer>
}

/** Stored vectors of 1 to 4 components, in an array of their type's class. */
export interface StoredOperand extends Operand<TypedArray> {
  readonly type: NumberType
  readonly components: number
}

/** The distinct vertices of a mesh, numbered in the order in which they first appear. */
export interface Welding {
  /** For each vertex, the number of the distinct one that stands for it. */
  readonly numbers: Uint32Array<ArrayBuffer>
  /** For each distinct vertex, where it first appears. */
  readonly firsts: Uint32Array<ArrayBuffer>
}

/**
 * The work that a backend can do. `count` is the number of vectors in each operand.
 *
 * A kernel changes nothing outside its target's vectors, and nothing at all if it throws. A target
 * may be its source, or be interleaved with it; any other overlap gives unspecified values.
 */
export interface Kernels {
  /** The box around xyz points. NaN is ignored. */
  bounds(points: Operand, count: number): Bounds

  /** Multiplies xyz points by an affine, column-major 4×4 matrix. Its last row is not read. */
  transformPoints(target: Operand, source: Operand, count: number, matrix: ArrayLike<number>): void

  /**
   * Multiplies xyz vectors by the upper-left 3×3 of a column-major 4×4 matrix, and scales them to
   * unit length. One that the matrix sends to zero is copied unchanged.
   */
  transformDirections(
    target: Operand,
    source: Operand,
    count: number,
    matrix: ArrayLike<number>,
  ): void

  /** Writes each vertex's area-weighted unit normal, or (0, 0, 1) where its faces give none. */
  smoothNormals(target: Operand, positions: Operand, count: number, indices: Indices): void

  /**
   * Area-weighted xyz normals that are smooth across each edge whose faces meet at `angle`
   * radians or less. Vertices at one position count as one.
   */
  creaseNormals(positions: Operand, count: number, indices: Indices, angle: number): Split

  /** MikkTSpace's xyzw tangents, w being its sign. Each is of unit length, whatever the input. */
  tangents(
    positions: Operand,
    normals: Operand,
    uvs: Operand,
    count: number,
    indices: Indices,
  ): Split

  /** Finds the vertices that have the same bits in every field, but that −0 counts as 0. */
  weld(fields: readonly StoredOperand[], count: number): Welding

  /**
   * Stores vectors of 1 to 4 components as `type`, in an array of that type's class. Values out of
   * range are clamped. Returns the first vector that had one, or −1.
   */
  encode(
    target: Operand<TypedArray>,
    source: Operand,
    count: number,
    components: number,
    type: NarrowType,
  ): number

  /** The reverse of `encode`. */
  decode(
    target: Operand,
    source: Operand<TypedArray>,
    count: number,
    components: number,
    type: NarrowType,
  ): void

  // The general kernels. A matrix is an operand whose vectors are its rows, and a product may not
  // overlap a factor. With u = 2⁻²⁴ and S the sum of the terms' magnitudes, a result of n terms is within
  // (n + 2) u S of the exact one. For `dot`, `sum` and `matrixVector` it is also within 300 u S.

  /** The sum of the products of two runs of numbers. */
  dot(a: Operand, b: Operand, count: number): number

  /** The sum of a run of numbers. */
  sum(values: Operand, count: number): number

  /** Adds `scale`, rounded to float32, times each number of the source to the target's. */
  axpy(target: Operand, source: Operand, count: number, scale: number): void

  /** Sets the `rows` numbers of the target to the matrix times a vector of `columns` numbers. */
  matrixVector(
    target: Operand,
    matrix: Operand,
    vector: Operand,
    rows: number,
    columns: number,
  ): void

  /** Sets the target to a × b, where a is `rows` × `inner` and b is `inner` × `columns`. */
  matrixMatrix(
    target: Operand,
    a: Operand,
    b: Operand,
    rows: number,
    inner: number,
    columns: number,
  ): void
}
