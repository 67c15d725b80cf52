import type { Mesh } from '@diecast/geometry'

/** A copy of a rest pose for a kernel to change in place. */
export interface WorkingCopy {
  readonly mesh: Mesh
  /** Puts the vertices back at rest, and gives a kernel's arguments. */
  reset(time: number): Record<'position' | 'normal' | 'tangent', Float32Array> & { time: number }
}

export function workingCopyOf(rest: Mesh): WorkingCopy {
  const buffers = [...rest.buffers]
  const [position, normal, tangent] = ['position', 'normal', 'tangent'].map((name) => {
    const { buffer } = rest.layout.channels[name]
    const original = new Float32Array(rest.buffers[buffer])
    const copy = new Float32Array(original.length)
    buffers[buffer] = copy.buffer
    return (): Float32Array => {
      copy.set(original)
      return copy
    }
  })
  return {
    mesh: { ...rest, buffers },
    reset: (time) => ({ position: position(), normal: normal(), tangent: tangent(), time }),
  }
}
