import { MeshoptDecoder } from 'meshoptimizer'
import { Box3, Texture } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { expect } from 'vitest'

/** Node cannot decode images, so each texture is blank. */
const loader = new GLTFLoader()
  .setMeshoptDecoder(MeshoptDecoder)
  .register(() => ({ name: 'blank_textures', loadTexture: async () => new Texture() }))

/** The box around each scene's vertices, after skins and morphs, as three.js loads them. */
async function boxesOf(glb: Uint8Array) {
  const { scenes } = await loader.parseAsync(new Uint8Array(glb).buffer, '')
  return scenes.map((scene) => {
    scene.updateMatrixWorld()
    return new Box3().setFromObject(scene, true)
  })
}

/** Checks that three.js loads both GLBs, and that they fill the same space to 1 part in 500. */
export async function expectSameInThree(before: Uint8Array, after: Uint8Array) {
  const [expected, found] = [await boxesOf(before), await boxesOf(after)]
  expect(found.map((box) => box.isEmpty())).toEqual(expected.map((box) => box.isEmpty()))
  for (const [i, { min, max }] of expected.entries()) {
    if (expected[i].isEmpty()) continue
    const moved = Math.max(found[i].min.distanceTo(min), found[i].max.distanceTo(max))
    expect(moved).toBeLessThanOrEqual(min.distanceTo(max) / 500)
  }
}
