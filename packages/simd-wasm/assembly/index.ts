// Pointers and strides are in bytes. The caller has checked every length, and leaves 64 spare
// bytes after each region, so a kernel may load a whole vector at the last element.

export { bounds } from './kernels/bounds'
export { copyCanonical, copyElements } from './kernels/copy'
export { cutSharpEdges, faceNormals, gatherNormals, sumFaceNormals } from './kernels/crease-normals'
export { decodeHalves, encodeHalves } from './kernels/float16'
export { highestIndex } from './kernels/indices'
export { decodeIntegers, encodeIntegers } from './kernels/integers'
export { addFaceNormals, normalize } from './kernels/smooth-normals'
export { transformDirections, transformPoints } from './kernels/transform'
export { groupWedges } from './topology/group'
export { linkWedges, listUngrouped, sortWedges } from './topology/link'
export { borrowFromTwins, splitVertices } from './topology/split'
export { findTwins, weldIndices } from './topology/weld'
export { addToGroups, copyTriangles, listTriangles } from './tangents/broken-fans'
export { finishTangents, gatherTangents } from './tangents/finish'
export { cornerTerms } from './tangents/terms'
export { addToVertices, groupWholeFans } from './tangents/whole-fans'
