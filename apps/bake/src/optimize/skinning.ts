import type { Attribute } from '@diecast/gltf-reader'
import { floatsOf } from '../bake/floats.js'
import type { Attributes } from '../model.js'

/** Weights whose sum is further than this from 1 are not just rounded, and are left as they are. */
const SLACK = 0.02

/** Weights in bytes that add up to 255 across all sets, and joints in bytes if they fit. */
export function quantizeSkinning(attributes: Attributes): Attributes | undefined {
  const sets: { joints: Attribute; weights: Attribute }[] = []
  for (let n = 0; attributes.has(`WEIGHTS_${n}`); n++) {
    const [joints, weights] = [attributes.get(`JOINTS_${n}`), attributes.get(`WEIGHTS_${n}`)!]
    if (joints?.type !== 'VEC4' || weights.type !== 'VEC4') return undefined
    sets.push({ joints, weights })
  }
  const rounded = roundWeights(sets.map(({ weights }) => floatsOf(weights)))
  if (!rounded) return undefined
  return new Map(
    sets.flatMap(({ joints, weights }, n): [string, Attribute][] => [
      [`JOINTS_${n}`, narrowJoints(joints, rounded[n])],
      [`WEIGHTS_${n}`, { ...weights, array: rounded[n], normalized: true }],
    ]),
  )
}

function roundWeights(sets: Float32Array[]): Uint8Array<ArrayBuffer>[] | undefined {
  const rounded = sets.map(({ length }) => new Uint8Array(length))
  const rests = new Float64Array(4 * sets.length)
  for (let at = 0; at < (sets[0]?.length ?? 0); at += 4) {
    let total = 0
    for (let i = 0; i < rests.length; i++) {
      rests[i] = sets[i >> 2][at + (i & 3)]
      if (rests[i] < 0) return undefined
      total += rests[i]
    }
    if (!(Math.abs(total - 1) <= SLACK)) return undefined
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
function narrowJoints(joints: Attribute, weights: Uint8Array): Attribute {
  const array = joints.array.slice()
  let fitBytes = true
  for (let at = 0; at < array.length; at++) {
    if (weights[at] === 0) array[at] = 0
    else if (array[at] > 255) fitBytes = false
  }
  return { ...joints, array: fitBytes ? new Uint8Array(array) : array }
}
