import { convert, defineLayout, readChannel, weld } from '@diecast/geometry'
import { gltfSemantic } from '@diecast/geometry/gltf'
import { Document, type Primitive } from '@gltf-transform/core'
import { weldPrimitive } from '@gltf-transform/functions'
import { DataUtils } from 'three'
import { assertAgree, type Comparison } from '../comparison.js'
import type { Dragon } from './dragon.js'
import { availableBackends, meshOf, plainCopy, variants, type Channel } from './variants.js'

export function welding(
  { indices, ...dragon }: Dragon,
  names: Exclude<Channel, 'tangent'>[],
): Comparison {
  const byCorner = (values: Float32Array, width: number): Float32Array<ArrayBuffer> =>
    Float32Array.from(
      { length: width * indices.length },
      (_, i) => values[width * indices[Math.floor(i / width)] + (i % width)],
    )
  const loose = {
    position: byCorner(dragon.position, 3),
    normal: byCorner(dragon.normal, 3),
    uv: byCorner(dragon.uv, 2),
    indices: indices.map((_, i) => i),
  }
  const gltfTransform = (): Primitive => {
    // The accessors take the arrays with no copy, and welding leaves those as they are.
    const document = new Document()
    const primitive = document.createPrimitive()
    for (const name of names) {
      const accessor = document.createAccessor().setType(name === 'uv' ? 'VEC2' : 'VEC3')
      primitive.setAttribute(gltfSemantic(name), accessor.setArray(loose[name]))
    }
    weldPrimitive(primitive)
    return primitive
  }
  const planar = meshOf(loose, names, 'planar')
  const theirs = gltfTransform()
  for (const ours of availableBackends.map((backend) => weld(planar, {}, backend))) {
    assertAgree('welded indices', ours.indices, theirs.getIndices()!.getArray()!, 0)
    for (const name of names) {
      assertAgree(
        `welded ${name}`,
        readChannel(ours, name),
        theirs.getAttribute(gltfSemantic(name))!.getArray()!,
        0,
      )
    }
  }
  return {
    title: `Exact welding of the unindexed dragon: ${names.join(', ')}`,
    peers: [{ name: 'glTF-Transform `weldPrimitive`', run: gltfTransform }],
    ours: variants(planar, meshOf(loose, names, 'interleaved'), { wasm: 8 }, (mesh, backend) =>
      weld(mesh, {}, backend),
    ),
    rounds: 7,
  }
}

export function halfFloats(dragon: Dragon): Comparison {
  const { uv } = dragon
  const three = (): Uint16Array => {
    const halves = new Uint16Array(uv.length)
    for (let i = 0; i < uv.length; i++) halves[i] = DataUtils.toHalfFloat(uv[i])
    return halves
  }
  const Halves = defineLayout({ uv: 'float16x2' })
  // No triangles, as the loop does not copy them either.
  const vertices = { ...dragon, indices: new Uint32Array() }
  const planar = meshOf(vertices, ['uv'], 'planar')
  // three.js rounds toward zero, and we to the nearest.
  for (const backend of availableBackends)
    assertAgree(
      'half floats',
      new Uint16Array(convert(planar, Halves, backend).buffers[0]),
      three(),
      1,
    )
  return {
    title: 'UVs to float16',
    peers: [{ name: 'three.js `toHalfFloat`', run: three }, plainCopy(uv)],
    ours: variants(
      planar,
      meshOf(vertices, ['position', 'normal', 'uv'], 'interleaved'),
      { wasm: 2 },
      (mesh, backend) => convert(mesh, Halves, backend),
    ),
    rounds: 31,
  }
}
