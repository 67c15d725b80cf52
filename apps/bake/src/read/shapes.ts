import { box, defineLayout, sphere, triangle, type Layout, type Mesh } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { Document, NodeIO } from '@gltf-transform/core'
import { floatFormat, type Target } from '../bake/target.js'

export const shapes = new Map<string, (layout: Layout) => Mesh>([
  ['triangle', triangle],
  ['box', box],
  ['sphere', sphere],
])

/** A built-in shape as a GLB of float32, with the target's channels, to bake like any other file. */
export function shapeFile(name: string, target: Target): Promise<Uint8Array> {
  const formats = [...target.channels].map(([channel, format]) => {
    return [channel, floatFormat(channel, format !== 'float32x3')] as const
  })
  const document = new Document()
  const primitive = toGltf(shapes.get(name)!(defineLayout(Object.fromEntries(formats))), document)
  const node = document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive))
  document.getRoot().setDefaultScene(document.createScene().addChild(node))
  return new NodeIO().writeBinary(document)
}
