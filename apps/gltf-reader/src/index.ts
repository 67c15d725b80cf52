export { decodeAccessor, elementSize } from './decode.js'
export { dracoOf } from './draco.js'
export { invalidGltf, messageOf, within } from './errors.js'
export {
  accessorsOf,
  countOf,
  meshLabel,
  primitivesOf,
  WIDTHS,
  type Attribute,
  type Geometry,
} from './geometry.js'
export { GLB } from './glb.js'
export type { Host } from './host.js'
export { checkAtMost, MAX_BYTES } from './limits.js'
export { parseGltf, readGeometry } from './read.js'
export { toScene } from './scene.js'
export { sum } from './sum.js'
export { toUnitLength } from './unit-length.js'
export { decodeDataUri, isDataUri, isSameName, spellingsOf } from './uri.js'
