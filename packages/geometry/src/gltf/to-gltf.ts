import { DiecastError, type Mesh, type TypedArray } from '@diecast/core'
import { copyVectors, numberFormats } from '@diecast/traits'
import type { Accessor, Document, GLTF, Primitive } from '@gltf-transform/core'
import { channelInfo } from '../layout/channel-info.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { packed, storedOperand } from '../mesh/storage.js'
import { checkGltfLayout, gltfSemantic, needsQuantization } from './attributes.js'

const QUANTIZATION = 'KHR_mesh_quantization'
const accessorTypes: GLTF.AccessorType[] = ['SCALAR', 'VEC2', 'VEC3', 'VEC4']

/**
 * Copies a mesh, in its stored formats, into a new primitive of a glTF-Transform document. If the
 * layout `needsQuantization`, the document must already require KHR_mesh_quantization.
 *
 * @example
 * document.createMesh().addPrimitive(toGltf(sphere(Lit), document))
 */
export function toGltf(mesh: Mesh, document: Document): Primitive {
  checkMesh(mesh)
  checkGltfLayout(mesh.layout)
  if (mesh.indices.length === 0) {
    throw new DiecastError('invalid-mesh', 'glTF cannot store a mesh that has no triangles')
  }
  if (typeof document?.getRoot !== 'function') {
    throw new DiecastError('invalid-argument', 'toGltf needs a glTF-Transform Document to add to')
  }
  const root = document.getRoot()
  const declared = root.listExtensionsRequired().some((each) => each.extensionName === QUANTIZATION)
  if (needsQuantization(mesh.layout) && !declared) {
    throw new DiecastError(
      'invalid-argument',
      `this layout needs ${QUANTIZATION}; first call ` +
        'document.createExtension(KHRMeshQuantization).setRequired(true), from @gltf-transform/extensions',
    )
  }

  const buffer = root.listBuffers()[0] ?? document.createBuffer()
  const createAccessor = (array: TypedArray): Accessor =>
    document.createAccessor('', buffer).setArray(array as Float32Array<ArrayBuffer>)

  const primitive = document.createPrimitive().setIndices(createAccessor(mesh.indices.slice()))
  for (const name of Object.keys(mesh.layout.channels)) {
    const channel = channelInfo(mesh.layout, name)
    const { components } = channel
    const { ArrayType, normalized } = numberFormats[channel.type]
    const values = packed<TypedArray>(new ArrayType(mesh.vertexCount * components), components)
    copyVectors(values, storedOperand(mesh, channel), mesh.vertexCount, components)
    const accessor = createAccessor(values.array).setType(accessorTypes[components - 1])
    primitive.setAttribute(gltfSemantic(name), accessor.setNormalized(normalized))
  }
  return primitive
}
