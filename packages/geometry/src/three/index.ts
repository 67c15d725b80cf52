export { threeGeometry } from './three-geometry.js'
