import type { Mesh } from '@diecast/core'

// Both meshes have one layout. Strides are whole words, so vertices are copied bit for bit.

/** Copies all of the source's vertices to those of the target from `first` on. */
export function copyVertices(target: Mesh, first: number, source: Mesh): void {
  source.layout.strides.forEach((stride, buffer) => {
    new Uint8Array(target.buffers[buffer]).set(
      new Uint8Array(source.buffers[buffer]),
      first * stride,
    )
  })
}

/** Copies the source's vertices that `picks` names to those of the target from `first` on. */
export function pickVertices(target: Mesh, first: number, source: Mesh, picks: Uint32Array): void {
  source.layout.strides.forEach((stride, buffer) => {
    const output = new Int32Array(target.buffers[buffer], first * stride)
    pickWords(output, new Int32Array(source.buffers[buffer]), stride / 4, picks)
  })
}

function pickWords(output: Int32Array, input: Int32Array, width: number, picks: Uint32Array): void {
  for (let pick = 0, to = 0; pick < picks.length; pick++) {
    for (let from = picks[pick] * width, end = to + width; to < end;) output[to++] = input[from++]
  }
}
