// Draws glTF files with three.js, each from where it suits the first.
import * as THREE from 'three'
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'

const SIZE = 192
const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true })
renderer.setSize(SIZE, SIZE)

async function posed(base64: string) {
  const { buffer } = Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))
  const { scene, animations } = await new GLTFLoader()
    .setMeshoptDecoder(MeshoptDecoder)
    .parseAsync(buffer, '')
  const mixer = new THREE.AnimationMixer(scene)
  for (const clip of animations.slice(0, 1)) {
    mixer.clipAction(clip).play()
    mixer.setTime(0.4 * clip.duration)
  }
  scene.updateMatrixWorld(true)
  return scene
}

/** A PNG for each file, in base64, and lastly one of the empty stage. */
async function draw(files: string[]) {
  const models = await Promise.all(files.map(posed))
  const box = new THREE.Box3().setFromObject(models[0], true)
  const { center, radius } = box.getBoundingSphere(new THREE.Sphere())
  const camera = new THREE.PerspectiveCamera(40, 1, radius, 5 * radius)
  camera.position.set(0.5, 0.7, 2.4).multiplyScalar(radius).add(center)
  camera.lookAt(center)
  const sun = new THREE.DirectionalLight('white', 2)
  sun.position.set(1, 2, 3)
  return [...models, new THREE.Group()].map((model) => {
    const stage = new THREE.Scene().add(model, sun, new THREE.AmbientLight('white', 0.5))
    stage.background = new THREE.Color('#8090c0')
    renderer.render(stage, camera)
    return renderer.domElement.toDataURL().split(',')[1]
  })
}

Object.assign(globalThis, { draw })
