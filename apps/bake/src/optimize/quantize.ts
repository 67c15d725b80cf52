import { gltfSemantic } from '@diecast/geometry/gltf'
import type { Attribute } from '@diecast/gltf-reader'
import { floatsOf } from '../bake/floats.js'
import type { Target } from '../bake/target.js'
import type { Encoder } from '../meshopt.js'
import type { Attributes, Vertices } from '../model.js'
import type { Note } from '../note.js'
import { roundDirections, toOctahedral } from './directions.js'
import { quantizeSkinning } from './skinning.js'

const DIRECTIONS: Record<string, Attribute['type'] | undefined> = {
  NORMAL: 'VEC3',
  TANGENT: 'VEC4',
}

/**
 * Stores normals, tangents, colours, joints and weights, and their morph targets, in whole numbers.
 * Positions and UVs have been fitted already. With an `encoder`, directions go through its filter.
 */
export function quantize(
  { attributes, targets }: Vertices,
  { channels, quantize: precision }: Target,
  encoder: Encoder | undefined,
  note: Note,
): Vertices {
  const bits = precision!.normal
  const named = [...channels].flatMap(([channel, format]) => (format ? gltfSemantic(channel) : []))
  const change = (
    group: Attributes,
    narrow: (semantic: string, attribute: Attribute) => Attribute,
  ): Attributes =>
    new Map(
      [...group].map(([semantic, each]) => [
        semantic,
        named.includes(semantic) ? each : narrow(semantic, each),
      ]),
    )

  const skinning = quantizeSkinning(attributes, note)
  if (!skinning) note('did not quantise joints and weights that are not valid')
  const narrow = (semantic: string, attribute: Attribute): Attribute => {
    if (attribute.type === DIRECTIONS[semantic])
      return encoder ? toOctahedral(attribute, bits, encoder) : roundDirections(attribute, bits)
    if (!semantic.startsWith('COLOR_')) return skinning?.get(semantic) ?? attribute
    const color = normalized(attribute, Uint8Array, 0, 255)
    if (!color) note(`did not quantise ${semantic}: it has values outside 0 to 1`)
    return color ?? attribute
  }
  const narrowDeltas = (semantic: string, deltas: Attribute): Attribute => {
    if (semantic.startsWith('COLOR_')) return normalized(deltas, Int16Array, -1, 32767) ?? deltas
    return DIRECTIONS[semantic] ? directionDeltas(deltas, bits) : deltas
  }
  return {
    attributes: change(attributes, narrow),
    targets: targets.map((each) => change(each, narrowDeltas)),
  }
}

/** The attribute with `one` standing for 1, unless a value is outside `least` to 1. */
function normalized(
  attribute: Attribute,
  Whole: new (length: number) => Attribute['array'],
  least: number,
  one: number,
): Attribute | undefined {
  const floats = floatsOf(attribute)
  const array = new Whole(floats.length)
  for (let at = 0; at < floats.length; at++) {
    const value = Math.floor(floats[at] * one + 0.5)
    if (!(value >= least * one && value <= one)) return undefined
    array[at] = value
  }
  return { ...attribute, array, normalized: true }
}

/** A direction can change by 2, which no normalised format holds. Such changes stay floats, rounded. */
function directionDeltas(deltas: Attribute, bits: number): Attribute {
  const whole =
    bits <= 8 ? normalized(deltas, Int8Array, -1, 127) : normalized(deltas, Int16Array, -1, 32767)
  if (whole) return whole
  const steps = 2 ** (Math.max(bits, 8) - 1)
  const array = floatsOf(deltas).map((value) => Math.floor(value * steps + 0.5) / steps)
  return { ...deltas, array, normalized: false }
}
