import type { Indices, Operand, Split } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { FRONT, NONE, triangleOf } from '../topology/corners.js'
import { groupCorners } from '../topology/group.js'
import { linkCorners } from '../topology/link.js'
import { splitVertices } from '../topology/split.js'
import { findTwins, weldIndices } from '../topology/weld.js'
import { addVector, copyCanonical, storeAreaVector, storeNormal, storeUnit } from './vectors.js'

/** Cuts the fan of faces around each position at its sharp edges, and sums each piece. */
export function creaseNormals(
  positions: Operand,
  count: number,
  indices: Indices,
  angle: number,
): Split {
  checkIndices(indices, count)
  const points = new Float32Array(3 * count)
  copyCanonical({ array: points, offset: 0, stride: 3 }, positions, count, 3)
  const twins = findTwins(points, 3)
  const welded = weldIndices(indices, twins)

  const areas = new Float64Array(welded.length)
  const faceNormals = new Float32Array(welded.length)
  const kinds = new Uint8Array(welded.length / 3)
  for (let at = 0; at < welded.length; at += 3) {
    storeAreaVector(areas, at, points, 3 * welded[at], 3 * welded[at + 1], 3 * welded[at + 2])
    if (storeUnit(faceNormals, at, areas[at], areas[at + 1], areas[at + 2])) kinds[at / 3] = FRONT
  }

  const links = linkCorners(welded, kinds, count)
  cutSharpEdges(links, faceNormals, angle)
  const { ofCorner, seeds } = groupCorners(links, kinds)

  const sums = new Float64Array(3 * seeds.length)
  for (let corner = 0; corner < welded.length; corner++) {
    const group = ofCorner[corner]
    if (group !== NONE) addVector(sums, 3 * group, areas, 3 * triangleOf(corner))
  }
  const values = new Float32Array(sums.length)
  for (let at = 0; at < sums.length; at += 3) {
    storeNormal(values, at, sums[at], sums[at + 1], sums[at + 2])
  }

  return splitVertices(indices, twins, {
    ofCorner,
    values,
    width: 3,
    storeDefault: (target, at) => storeNormal(target, at, 0, 0, 0),
  })
}

function cutSharpEdges(links: Int32Array, faceNormals: Float32Array, angle: number): void {
  // The chord between unit normals, unlike their dot product, resolves small angles. The slack
  // keeps an edge of exactly `angle` smooth in spite of rounding.
  const chord = 2 * Math.sin(angle / 2) * (1 + 1e-5)
  for (let corner = 0; corner < links.length; corner++) {
    if (links[corner] === NONE) continue
    const here = 3 * triangleOf(corner)
    const there = 3 * triangleOf(links[corner])
    const x = faceNormals[here] - faceNormals[there]
    const y = faceNormals[here + 1] - faceNormals[there + 1]
    const z = faceNormals[here + 2] - faceNormals[there + 2]
    if (x * x + y * y + z * z > chord * chord) links[corner] = NONE
  }
}
