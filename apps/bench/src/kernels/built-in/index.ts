export { decode, encode } from './formats.js'
export { bounds, transformDirections, transformPoints } from './points.js'
export { axpy, dot, matrixVector, sum } from './sums.js'
