export { checkGltfLayout, gltfSemantic, needsQuantization } from './attributes.js'
export { fromGltf, gltfPrimitive } from './from-gltf.js'
export { toGltf } from './to-gltf.js'
export { triangleIndices } from './triangle-indices.js'
