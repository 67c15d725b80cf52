export { fromThree } from './from-three.js'
export { threeGeometry } from './three-geometry.js'
export { toThree } from './to-three.js'
