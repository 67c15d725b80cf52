import { BACK, FOLLOWER, FRONT, NONE, triangleOf } from './corners.js'

export interface Groups {
  /** Each corner's group, or NONE. */
  readonly ofCorner: Int32Array
  /** Each group's first corner. */
  readonly seeds: Int32Array
}

/** Groups the runs of linked corners around each vertex that are on one side. Updates `kinds`. */
export function groupCorners(links: Int32Array, kinds: Uint8Array): Groups {
  const backLinks = new Int32Array(links.length).fill(NONE)
  for (let corner = 0; corner < links.length; corner++) {
    if (links[corner] !== NONE) backLinks[links[corner]] = corner
  }

  const ofCorner = new Int32Array(links.length).fill(NONE)
  const seeds = new Int32Array(links.length)
  let count = 0
  for (let corner = 0; corner < links.length; corner++) {
    const side = kinds[triangleOf(corner)]
    if (ofCorner[corner] !== NONE || (side !== FRONT && side !== BACK)) continue
    ofCorner[corner] = count
    seeds[count++] = corner
    spread(corner, links, kinds, ofCorner)
    spread(corner, backLinks, kinds, ofCorner)
  }
  return { ofCorner, seeds: seeds.subarray(0, count) }
}

function spread(seed: number, links: Int32Array, kinds: Uint8Array, ofCorner: Int32Array): void {
  const side = kinds[triangleOf(seed)]
  for (let at = links[seed]; at !== NONE && ofCorner[at] === NONE; at = links[at]) {
    const triangle = triangleOf(at)
    if (kinds[triangle] === FOLLOWER) kinds[triangle] |= side
    if (!(kinds[triangle] & side)) return
    ofCorner[at] = ofCorner[seed]
  }
}
