import type { Attribute } from '@diecast/gltf-reader'
import { floatsOf } from '../bake/floats.js'
import type { Attributes } from '../model.js'
import type { Note } from '../note.js'

/** Weights whose sum is further than this from 1 were not just rounded. */
const SLACK = 0.02

/**
 * Weights in bytes that add up to 255 across all sets, and joints in bytes if
 * they fit. `undefined` if a weight is negative, or a set is incomplete.
 */
export function quantizeSkinning(attributes: Attributes, note: Note): Attributes | undefined {
  const sets: { joints: Attribute; weights: Attribute }[] = []
  for (let n = 0; attributes.has(`WEIGHTS_${n}`); n++) {
    const [joints, weights] = [attributes.get(`JOINTS_${n}`), attributes.get(`WEIGHTS_${n}`)!]
    if (joints?.type !== 'VEC4' || weights.type !== 'VEC4') return undefined
    sets.push({ joints, weights })
  }
  const weights = roundWeights(
    sets.map((set) => floatsOf(set.weights)),
    note,
  )
  if (!weights) return undefined
  return new Map(
    sets.flatMap((set, n): [string, Attribute][] => [
      [`JOINTS_${n}`, { ...set.joints, array: narrowJoints(set.joints.array, weights[n]) }],
      [`WEIGHTS_${n}`, { ...set.weights, array: weights[n], normalized: true }],
    ]),
  )
}

function roundWeights(sets: Float32Array[], note: Note): Uint8Array<ArrayBuffer>[] | undefined {
  const rounded = sets.map(({ length }) => new Uint8Array(length))
  const rests = new Float64Array(4 * sets.length)
  for (let at = 0; at < (sets[0]?.length ?? 0); at += 4) {
    let total = 0
    for (let i = 0; i < rests.length; i++) {
      rests[i] = sets[i >> 2][at + (i & 3)]
      if (rests[i] < 0) return undefined
      total += rests[i]
    }
    if (!Number.isFinite(total)) return undefined
    if (total === 0) continue
    if (Math.abs(total - 1) > SLACK) note('scaled weights that did not add up to 1, as glTF asks')
    let missing = 255
    for (let i = 0; i < rests.length; i++) {
      const exact = (255 * rests[i]) / total
      missing -= rounded[i >> 2][at + (i & 3)] = Math.floor(exact)
      rests[i] = exact - Math.floor(exact)
    }
    // What is missing goes to those that lost most, so that none is out by a whole step.
    for (; missing > 0; missing--) {
      let most = 0
      for (let i = 1; i < rests.length; i++) if (rests[i] > rests[most]) most = i
      rounded[most >> 2][at + (most & 3)]++
      rests[most] = -1
    }
  }
  return rounded
}

/** glTF asks for joint 0 where the weight is 0. */
function narrowJoints(given: Attribute['array'], weights: Uint8Array): Attribute['array'] {
  const joints = given.slice()
  let fitBytes = true
  for (let at = 0; at < joints.length; at++) {
    if (weights[at] === 0) joints[at] = 0
    else if (joints[at] > 255) fitBytes = false
  }
  return fitBytes ? new Uint8Array(joints) : joints
}
