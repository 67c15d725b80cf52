export { groupWedges } from '../topology/group'
export { linkWedges, listUngrouped, sortWedges } from '../topology/link'
export { borrowFromTwins, splitVertices } from '../topology/split'
export { findTwins, weldIndices } from '../topology/weld'
