export { addToGroups, copyTriangles, listTriangles } from '../tangents/broken-fans'
export { finishTangents, gatherTangents } from '../tangents/finish'
export { cornerTerms } from '../tangents/terms'
export { addToVertices, groupWholeFans } from '../tangents/whole-fans'
