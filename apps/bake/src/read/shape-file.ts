import { defineLayout, type VertexFormat } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { Document, NodeIO } from '@gltf-transform/core'
import { floatFormat, type Target } from '../bake/target.js'
import { shapes } from './shapes.js'

/** A built-in shape as a GLB, with the target's channels, to bake like any other file. */
export function shapeFile(name: string, target: Target): Promise<Uint8Array> {
  const formats = [...target.channels].map(([channel, format]): readonly [string, VertexFormat] => {
    // An icosphere keeps its UVs in range only if it knows that they are normalised.
    if (name === 'icosphere' && channel === 'uv' && format?.includes('norm'))
      return [channel, 'unorm16x2']
    return [channel, floatFormat(channel, format !== 'float32x3')]
  })
  const document = new Document()
  const layout = defineLayout(Object.fromEntries(formats))
  const primitive = toGltf(shapes.get(name)!.make(layout), document)
  const node = document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive))
  document.getRoot().setDefaultScene(document.createScene().addChild(node))
  return new NodeIO().writeBinary(document)
}
