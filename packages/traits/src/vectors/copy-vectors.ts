import { template, type Operand, type TypedArray, type TypedArrayConstructor } from '@diecast/core'

// A loop for each class of array, as in encode-vectors.ts.

const copier = /* @__PURE__ */ template(
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it tells the copies apart
  (_Type: TypedArrayConstructor) =>
    (
      target: Operand<TypedArray>,
      source: Operand<TypedArray>,
      count: number,
      components: number,
    ): void => {
      const { array: output, stride: outputStride } = target
      const { array: input, stride: inputStride } = source
      let to = target.offset
      let from = source.offset
      for (let n = 0; n < count; n++, to += outputStride, from += inputStride) {
        // These tests always go the same way, so they cost less than an inner loop.
        output[to] = input[from]
        if (components > 1) output[to + 1] = input[from + 1]
        if (components > 2) output[to + 2] = input[from + 2]
        if (components > 3) output[to + 3] = input[from + 3]
      }
    },
)

const copiers = {
  Int8Array: copier(Int8Array),
  Uint8Array: copier(Uint8Array),
  Int16Array: copier(Int16Array),
  Uint16Array: copier(Uint16Array),
  Int32Array: copier(Int32Array),
  Uint32Array: copier(Uint32Array),
  Float32Array: copier(Float32Array),
}

/** Copies `count` vectors of 1 to 4 components as they are, between arrays of one class. */
export function copyVectors(
  target: Operand<TypedArray>,
  source: Operand<TypedArray>,
  count: number,
  components: number,
): void {
  if (target.stride === components && source.stride === components) {
    const end = source.offset + count * components
    target.array.set(source.array.subarray(source.offset, end), target.offset)
  } else {
    copiers[target.array[Symbol.toStringTag]](target, source, count, components)
  }
}
