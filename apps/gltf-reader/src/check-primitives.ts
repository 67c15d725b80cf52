import { DiecastError } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import type { GLTF } from '@gltf-transform/core'
import { invalidGltf, within } from './errors.js'
import { countOf, meshLabel, WIDTHS, type Attribute, type Geometry } from './geometry.js'

const accessorTypes = new Map([
  ['POSITION', ['VEC3']],
  ['NORMAL', ['VEC3']],
  ['TANGENT', ['VEC4']],
  ['TEXCOORD', ['VEC2']],
  ['COLOR', ['VEC3', 'VEC4']],
])

/** Checks what only the decoded values show: counts that agree, indices in range, finite positions. */
export function checkPrimitives({ json, accessors }: Geometry): void {
  // Many primitives may share one accessor, so each is scanned once.
  const scanned = new Set<string>()
  const once = (key: string, scan: () => void): void => {
    if (!scanned.has(key)) scan()
    scanned.add(key)
  }

  const check = ({ attributes, targets = [], indices }: GLTF.IMeshPrimitive): void => {
    const [first] = Object.values(attributes)
    const vertices = first === undefined ? 0 : countOf(accessors.get(first)!)
    for (const set of [attributes, ...targets]) {
      for (const [semantic, accessor] of Object.entries(set)) {
        const attribute = accessors.get(accessor)!
        const name = set === attributes ? semantic : `a morph target's ${semantic}`
        checkType(name, attribute, set === attributes ? semantic : '')
        if (countOf(attribute) !== vertices) {
          throw invalidGltf(`${name} has ${countOf(attribute)} values, for ${vertices} vertices`)
        }
        if (semantic === 'POSITION') once(`${accessor}`, () => checkFinite(name, attribute))
      }
    }
    if (indices === undefined) return
    const { array, type } = accessors.get(indices)!
    if (type !== 'SCALAR') throw invalidGltf(`its indices are ${type}, not SCALAR`)
    once(`${indices}<${vertices}`, () => checkIndices(array, vertices))
  }

  json.meshes?.forEach(({ primitives }, mesh) =>
    within(meshLabel(json, mesh), () => primitives.forEach(check)),
  )
}

function checkType(name: string, { type, array }: Attribute, semantic: string): void {
  const expected = accessorTypes.get(semantic.replace(/_\d+$/, ''))
  if (expected && !expected.includes(type)) {
    throw invalidGltf(`${name} is ${type}, not ${expected.join(' or ')}`)
  }
  if (type.startsWith('MAT') && (Math.sqrt(WIDTHS[type]) * array.BYTES_PER_ELEMENT) % 4 !== 0) {
    throw new DiecastError(
      'unsupported-gltf',
      `${name} is a ${type} with padded columns, which is not read`,
    )
  }
}

function checkFinite(name: string, { array }: Attribute): void {
  for (let i = 0; i < array.length; i++) {
    if (Number.isFinite(array[i])) continue
    throw new DiecastError(
      'value-out-of-range',
      `${name} of vertex ${Math.floor(i / 3)} has ${array[i]} in it; positions must be finite`,
    )
  }
}
