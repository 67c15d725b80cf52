export { shaderInputs } from './shader-inputs.js'
export { upload, type WebGlMesh } from './upload.js'
export { vertexLayout, type AttributePointer, type WebGlBufferLayout } from './vertex-layout.js'
