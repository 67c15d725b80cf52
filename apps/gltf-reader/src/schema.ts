import { DiecastError } from '@diecast/core'
import type { GLTF } from '@gltf-transform/core'
import * as v from 'valibot'
import { invalidGltf, unsupportedVersion } from './errors.js'
import { WIDTHS } from './geometry.js'

// Only what is read is checked. The rest is passed on as it is, faults and all.

/** `geometry` is for a caller that reads no image, material or animation, so none can stop it. */
export type Scope = 'whole' | 'geometry'

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
const positive = v.pipe(whole, v.minValue(1))
const maybe = v.optional
const list = <Item extends v.GenericSchema>(item: Item): v.GenericSchema => maybe(v.array(item))

function schemaFor(json: Record<string, unknown>, scope: Scope): v.GenericSchema {
  const ifWhole = (schema: v.GenericSchema): v.GenericSchema =>
    scope === 'whole' ? schema : maybe(v.unknown())
  const reference = (to: string): v.GenericSchema<number> => {
    const count = Array.isArray(json[to]) ? json[to].length : 0
    const message = ({ input }: { input: number }): string =>
      `it names ${to}[${input}], but there are ${count} ${to}`
    return v.pipe(whole, v.maxValue(count - 1, message))
  }
  const [accessor, view, buffer] = ['accessors', 'bufferViews', 'buffers'].map(reference)
  const material = ifWhole(reference('materials'))
  const attributes = v.record(v.string(), accessor)
  const located = { bufferView: view, byteOffset: maybe(whole) }
  const range = { buffer, byteOffset: maybe(whole), byteLength: whole }
  const meshopt = maybe(
    v.object({ ...range, byteStride: positive, count: whole, mode: v.string() }),
  )
  const extensions = (known: v.ObjectEntries): v.GenericSchema => maybe(v.object(known))

  return v.object({
    extensionsUsed: list(v.string()),
    extensionsRequired: list(v.string()),
    buffers: list(v.object({ uri: maybe(v.string()), byteLength: whole })),
    bufferViews: list(
      v.object({
        ...range,
        byteStride: maybe(whole),
        extensions: extensions({
          EXT_meshopt_compression: meshopt,
          KHR_meshopt_compression: meshopt,
        }),
      }),
    ),
    accessors: list(
      v.object({
        bufferView: maybe(view),
        byteOffset: maybe(whole),
        componentType: v.picklist([5120, 5121, 5122, 5123, 5125, 5126]),
        normalized: maybe(v.boolean()),
        count: whole,
        type: v.picklist(Object.keys(WIDTHS)),
        sparse: maybe(
          v.object({
            count: whole,
            indices: v.object({ ...located, componentType: v.picklist([5121, 5123, 5125]) }),
            values: v.object(located),
          }),
        ),
      }),
    ),
    images: ifWhole(list(v.object({ uri: maybe(v.string()), bufferView: maybe(view) }))),
    materials: ifWhole(list(v.object({}))),
    meshes: list(
      v.object({
        primitives: v.array(
          v.object({
            attributes,
            indices: maybe(accessor),
            material: maybe(material),
            mode: maybe(v.picklist([0, 1, 2, 3, 4, 5, 6])),
            targets: list(attributes),
            extensions: extensions({
              KHR_draco_mesh_compression: maybe(
                v.object({ bufferView: view, attributes: v.record(v.string(), whole) }),
              ),
              KHR_materials_variants: maybe(v.object({ mappings: list(v.object({})) })),
            }),
          }),
        ),
      }),
    ),
    nodes: list(
      v.object({
        mesh: maybe(reference('meshes')),
        children: list(whole),
        extensions: extensions({ EXT_mesh_gpu_instancing: maybe(v.object({ attributes })) }),
      }),
    ),
    skins: list(v.object({ inverseBindMatrices: maybe(accessor) })),
    animations: ifWhole(
      list(v.object({ samplers: list(v.object({ input: accessor, output: accessor })) })),
    ),
  })
}

/** Checks the version, and that all which is read has the right type and names what exists. */
export function checkGltf(parsed: unknown, scope: Scope): GLTF.IGLTF {
  const json = parsed as Record<string, unknown> & { asset?: Record<string, unknown> }
  checkVersion(json.asset?.version, json.asset?.minVersion, json.meshes)
  const [issue] = v.safeParse(schemaFor(json, scope), json, { abortEarly: true }).issues ?? []
  if (!issue) return json as unknown as GLTF.IGLTF
  const path = issue.path?.map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${String(key)}`,
  )
  const problem = issue.input === undefined ? 'it is missing' : issue.message
  throw invalidGltf(`${path?.join('').slice(1)}: ${problem}`)
}

function checkVersion(version: unknown, minVersion: unknown, meshes: unknown): void {
  if (typeof version !== 'string' && typeof version !== 'number') {
    // glTF 1 keeps its meshes by name, and did not have to state a version.
    if (meshes && typeof meshes === 'object' && !Array.isArray(meshes))
      throw unsupportedVersion('1')
    throw invalidGltf('it is JSON but not glTF: it has no asset.version')
  }
  if (Number.parseInt(`${version}`) !== 2) throw unsupportedVersion(`${version}`)
  if (typeof minVersion === 'string' && Number.parseFloat(minVersion) > 2) {
    throw new DiecastError(
      'unsupported-gltf',
      `its minVersion is ${minVersion}, and only glTF 2.0 is fully understood`,
    )
  }
}
