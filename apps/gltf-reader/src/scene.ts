import type { Document, GLTF } from '@gltf-transform/core'
import type { Geometry } from './geometry.js'

const INSTANCING = 'EXT_mesh_gpu_instancing'

/** The scenes, nodes, skins, instances and bare meshes of a file, as a glTF-Transform document. */
export async function toScene({ json, views, accessors }: Geometry): Promise<Document> {
  const { accessorsOnly, silentIo } = await import('./transform.js')
  const { scene, scenes, nodes = [], skins = [], meshes = [] } = json
  const placing = [
    ...skins.flatMap(({ inverseBindMatrices }) => inverseBindMatrices ?? []),
    ...nodes.flatMap(instanceAccessorsOf),
  ]
  const file = accessorsOnly(json, views, new Set(placing))
  Object.assign(file.json, {
    ...{ scene, scenes, skins, extensionsUsed: [INSTANCING] },
    nodes: nodes.map((node) => ({ ...node, camera: undefined })),
    meshes: meshes.map(({ primitives }) => ({
      primitives: primitives.map(({ attributes, indices, mode }) => ({
        attributes,
        indices,
        mode,
      })),
    })),
  })
  const document = await silentIo().readJSON(file)

  // Those of primitives are already decoded.
  const listed = document.getRoot().listAccessors()
  for (const [i, { type, array, normalized }] of accessors)
    listed[i].setType(type).setArray(array).setNormalized(normalized)
  return document
}

function instanceAccessorsOf({ extensions }: GLTF.INode): number[] {
  const batch = extensions?.[INSTANCING] as { attributes: Record<string, number> } | undefined
  return Object.values(batch?.attributes ?? {})
}
