import { DiecastError, type Layout, type Mesh } from '@diecast/core'

/** A mesh is plain data, so it may arrive built by hand or emptied by a transfer. */
export function checkMesh<L extends Layout>(given: unknown): asserts given is Mesh<L> {
  const mesh = given as Mesh
  if (!mesh?.layout?.strides || !mesh.buffers || !ArrayBuffer.isView(mesh.indices)) {
    throw new DiecastError(
      'invalid-mesh',
      'this is not a mesh: make one with createMesh, or with a shape such as sphere',
    )
  }
  mesh.layout.strides.forEach((stride, i) => {
    const buffer = mesh.buffers[i] as ArrayBuffer | undefined
    if (ArrayBuffer.isView(buffer)) {
      throw new DiecastError('invalid-mesh', `buffers[${i}] must be an ArrayBuffer, not a view`)
    }
    if (buffer?.byteLength === stride * mesh.vertexCount) return
    throw new DiecastError(
      'invalid-mesh',
      `buffers[${i}] has ${buffer?.byteLength ?? 'no'} bytes, but ${mesh.vertexCount} vertices ` +
        `need ${stride * mesh.vertexCount}; a buffer transferred to a worker is left empty`,
    )
  })
}
