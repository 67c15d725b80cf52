export { shaderInputs, type WgslOptions } from './shader-inputs.js'
export { upload, type WebGpuMesh } from './upload.js'
export { vertexLayout } from './vertex-layout.js'
