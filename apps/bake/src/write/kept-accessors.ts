import { decodeAccessor, elementSize } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { Model } from '../model.js'
import { accessorReferences, numbersAt } from './references.js'
import { bytesOf } from './rows.js'
import { stringifyJson } from './stringify-json.js'
import type { ViewPool } from './view-pool.js'

/**
 * Moves the values of animations, bind matrices and instances to the pool, unchanged, and points
 * the users of equal accessors at one of them. Returns the accessors that now name the pool's views.
 */
export function repackKept(
  model: Model,
  pool: ViewPool,
  pinned: ReadonlySet<number>,
): Set<GLTF.IAccessor> {
  const { json, views } = model
  const references = accessorReferences(json)
  const roles = rolesOf(json)
  const moved = new Set<GLTF.IAccessor>()
  const firsts = new Map<string, number>()
  const equals = new Map<number, number>()
  for (const i of new Set(numbersAt(references))) {
    const accessor = json.accessors![i]
    const { bufferView, sparse, count, type, componentType } = accessor
    if (bufferView === undefined || sparse || count === 0 || model.accessors.has(i)) continue
    if (pinned.has(i) || pinned.has(bufferView)) continue
    if (json.bufferViews![bufferView].extras !== undefined) continue
    // The columns of narrow matrices are padded.
    if (type.startsWith('MAT') && componentType !== 5126) continue
    const role = roles.get(i) ?? `other ${accessor.type}`
    const bytes = bytesOf(decodeAccessor(json, views, accessor))
    const stride = elementSize(accessor)
    const kind = { role: `kept ${role} ${componentType}`, stride, mode: 'ATTRIBUTES' } as const
    Object.assign(accessor, pool.add(kind, bytes))
    if (role !== 'time') Object.assign(accessor, { min: undefined, max: undefined })
    moved.add(accessor)
    const identity = stringifyJson(accessor)
    if (!firsts.has(identity)) firsts.set(identity, i)
    equals.set(i, firsts.get(identity)!)
  }
  for (const [holder, key] of references) holder[key] = equals.get(holder[key]) ?? holder[key]
  return moved
}

/** Times come last, since an accessor that holds them needs its bounds whatever else it is. */
function rolesOf({ animations = [] }: GLTF.IGLTF): Map<number, string> {
  const roles = new Map<number, string>()
  for (const { channels, samplers = [] } of animations) {
    for (const channel of Array.isArray(channels) ? channels : []) {
      const output = samplers[channel?.sampler]?.output
      if (output !== undefined) roles.set(output, `${channel.target?.path}`)
    }
  }
  for (const { samplers = [] } of animations) {
    for (const { input } of samplers) roles.set(input, 'time')
  }
  return roles
}
