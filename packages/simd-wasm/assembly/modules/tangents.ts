export { addToGroups, copyTriangles, listTriangles } from '../tangents/broken-fans'
export { finishTangents, gatherTangents } from '../tangents/finish'
export { addToVertices, groupWholeFans } from '../tangents/whole-fans'
