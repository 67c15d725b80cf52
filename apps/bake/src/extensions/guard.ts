import { DiecastError } from '@diecast/core'
import { accessorsOf, invalidGltf, primitivesOf } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { walk } from '../json-walk.js'
import type { Note } from '../note.js'
import { undeclare } from './declarations.js'
import { COMPRESSION, isKnown, namesNoData } from './known.js'
import { OUTLINE, outlineOf } from './outline.js'
import { dropStaleVariants, VARIANTS } from './stale-variants.js'
import { findUses, removeUse, type Extensible, type Use } from './uses.js'

/** Carries a file's extensions through, and refuses or drops those for which that is not safe. */
export class ExtensionGuard {
  readonly #allowLoss: boolean
  readonly #note: Note
  readonly #dropped = new Set<string>()

  constructor(allowLoss: boolean, note: Note) {
    this.#allowLoss = allowLoss
    this.#note = note
  }

  /** Deals with all that can be judged before baking. */
  screen(json: GLTF.IGLTF): void {
    const required = new Set(
      json.extensionsRequired?.filter((name) => !isKnown(name) && !namesNoData(name)),
    )
    for (const name of required) this.#lose(name, 'it is required, and unknown')

    dropStaleVariants(json, (problem) => {
      if (!this.#allowLoss) throw invalidGltf(`${problem}. --allow-loss bakes without that mapping`)
      this.#dropped.add(VARIANTS)
      this.#note(`dropped a mapping of ${VARIANTS}: ${problem}`)
    })

    const rewritten = new Set<Extensible | undefined>([
      ...(json.buffers ?? []),
      ...(json.bufferViews ?? []),
      ...primitivesOf(json).flatMap((each) => accessorsOf(each).map((i) => json.accessors?.[i])),
    ])
    const primitives = new Set<Extensible>(primitivesOf(json))
    for (const use of findUses(json)) {
      const file = fileNamedBy(use)
      if (required.has(use.name)) removeUse(use)
      else if (file) this.#drop(use, `it names the file '${file}', which a GLB cannot take along`)
      else if (
        use.name === OUTLINE &&
        !(primitives.has(use.owner) && outlineOf(json, use.owner as GLTF.IMeshPrimitive))
      ) {
        this.#drop(use, "it names no list of a primitive's edges")
      } else if (!isKnown(use.name) && rewritten.has(use.owner)) {
        this.#drop(use, 'it is unknown, and describes binary data that baking rewrites')
      }
    }
  }

  /** Deals with the extensions of a primitive or mesh whose vertices or indices have changed. */
  renumbered(owner: Extensible): void {
    for (const name of extensionsOnNumbers(owner)) {
      this.#drop({ name, owner }, 'it may count on vertex numbers, which baking has to change')
    }
  }

  /** Removes compression, and takes what is no longer used off the file's lists. */
  finish(json: GLTF.IGLTF, compressedAnew: boolean): void {
    const remaining = new Set<string>()
    for (const use of findUses(json)) {
      if (COMPRESSION.includes(use.name)) removeUse(use)
      else remaining.add(use.name)
    }
    for (const name of COMPRESSION.filter((each) => json.extensionsUsed?.includes(each))) {
      this.#note(`decoded ${name}${compressedAnew ? '' : '; the output is not compressed'}`)
    }
    for (const name of [...COMPRESSION, ...this.#dropped]) {
      if (!remaining.has(name)) undeclare(json, name)
    }
  }

  #drop(use: Pick<Use, 'name' | 'owner'>, reason: string): void {
    this.#lose(use.name, reason)
    removeUse(use)
  }

  #lose(name: string, reason: string): void {
    if (!this.#allowLoss) {
      throw new DiecastError(
        'unsafe-extension',
        `cannot carry the extension ${name} through: ${reason}. --allow-loss bakes without it`,
      )
    }
    this.#dropped.add(name)
    this.#note(`dropped the extension ${name}: ${reason}`)
  }
}

/** The extensions of a primitive or mesh that may count on the numbers of its vertices or triangles. */
export function extensionsOnNumbers({ extensions }: Extensible): string[] {
  return Object.entries(extensions ?? {})
    .filter(([name, payload]) => !isKnown(name) || countsVertices(name, payload))
    .map(([name]) => name)
}

/** A relative path would lead nowhere from the output. */
function fileNamedBy({ payload }: Use): string | undefined {
  for (const [key, value] of walk(payload, (key) => key === 'extensions')) {
    if (!/^(uri|schemaUri)$/.test(key) || typeof value !== 'string') continue
    if (!/^[a-z][a-z\d+.-]+:/i.test(value)) return value
  }
  return undefined
}

/** A feature id that is in neither an attribute nor a texture is the vertex's own number. */
function countsVertices(name: string, payload: unknown): boolean {
  const sets = name === 'EXT_mesh_features' && (payload as { featureIds?: unknown })?.featureIds
  return (
    Array.isArray(sets) &&
    sets.some((set) => !('attribute' in Object(set) || 'texture' in Object(set)))
  )
}
