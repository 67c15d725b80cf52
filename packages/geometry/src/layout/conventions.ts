import { constexpr, type Indices, type Layout, type Operand } from '@diecast/core'

type Conventions = Pick<Layout, 'handedness' | 'uvOrigin'>

/** One component that is replaced by `origin` minus it. */
export interface Reflection {
  readonly component: number
  readonly origin: number
}

/** What happens to a channel between two conventions. The other hand is the mirror image in z. */
export const reflections = /* @__PURE__ */ constexpr(
  (name: string, from: Conventions, to: Conventions): readonly Reflection[] => {
    if (name === 'uv') return from.uvOrigin === to.uvOrigin ? [] : [{ component: 1, origin: 1 }]
    if (from.handedness === to.handedness) return []
    const z = { component: 2, origin: 0 }
    if (name === 'tangent') return [z, { component: 3, origin: 0 }]
    return name === 'position' || name === 'normal' ? [z] : []
  },
)

/** Replaces one component of each vector by `origin` minus it. With 0, that never gives −0. */
export function reflect(vectors: Operand, count: number, component: number, origin = 0): void {
  const { array, stride } = vectors
  for (let i = 0, at = vectors.offset + component; i < count; i++, at += stride) {
    array[at] = origin - array[at]
  }
}

/** Turns triangles over, keeping the first corner of each. */
export function reverseWinding(indices: Indices, start = 0, end = indices.length): void {
  for (let corner = start; corner < end; corner += 3) {
    const second = indices[corner + 1]
    indices[corner + 1] = indices[corner + 2]
    indices[corner + 2] = second
  }
}
