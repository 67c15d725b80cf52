import { cpus } from 'node:os'
import { measureLevels } from './backends/levels.js'
import { compareProducts } from './backends/product.js'
import { measureSmallMesh } from './backends/small-mesh.js'
import { compareOptimizeSize, compareOptimizeTime } from './bake/gltfpack.js'
import { compareBake } from './bake/tangents.js'
import { measureDisplaySize } from './drivers/display-size.js'
import { measureSerialBytes } from './drivers/serial-bytes.js'
import { comparePeers, peerParts } from './geometry/peers.js'
import { measureScaling } from './geometry/scaling.js'
import { compareShapes } from './geometry/shapes.js'
import { compareSmallShapes } from './geometry/small-shapes.js'
import { compareBuiltIns } from './kernels/built-in.js'
import { measureKernelSize } from './kernels/kernel-size.js'
import { measureOwnKernels } from './kernels/speed.js'
import { measureBranches } from './specialiser/branches.js'
import { measureBuildTime } from './specialiser/build-time.js'
import { measureHost } from './specialiser/host.js'
import { measureKernel } from './specialiser/kernel.js'
import { measureShapeSizes } from './specialiser/shape-sizes.js'
import { measureSphereSize } from './specialiser/sphere-size.js'
import { measureUnused } from './specialiser/unused.js'

const others = {
  'optimize-size': compareOptimizeSize,
  'small-shapes': compareSmallShapes,
  product: compareProducts,
  levels: measureLevels,
  small: measureSmallMesh,
  kernels: measureOwnKernels,
  'built-in': compareBuiltIns,
  'kernel-size': measureKernelSize,
  branches: measureBranches,
  kernel: measureKernel,
  host: measureHost,
  size: measureSphereSize,
  unused: measureUnused,
  'shape-sizes': measureShapeSizes,
  build: measureBuildTime,
  display: measureDisplaySize,
  firmata: measureSerialBytes,
}
const parts = ['scaling', 'bake', 'optimize-time', ...peerParts, 'shapes', ...Object.keys(others)]
const chosen = process.argv.slice(2)
const unknown = chosen.find((name) => !parts.includes(name))
if (unknown !== undefined) {
  console.error(`There is no benchmark '${unknown}'. Choose from: ${parts.join(', ')}.`)
  process.exit(2)
}
const wanted = (name: string): boolean => chosen.length === 0 || chosen.includes(name)

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`)
// First, as a child process inherits its parent's peak memory.
if (wanted('scaling')) measureScaling()
if (wanted('bake')) compareBake()
if (wanted('optimize-time')) compareOptimizeTime()
await comparePeers(wanted)
if (wanted('shapes')) await compareShapes()
for (const [name, measure] of Object.entries(others)) if (wanted(name)) await measure()
