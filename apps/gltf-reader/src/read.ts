import type { GLTF } from '@gltf-transform/core'
import { readAccessors } from './accessors.js'
import { readViews } from './buffer-views.js'
import { checkPrimitives } from './check-primitives.js'
import { describeDecoded } from './draco.js'
import type { Geometry } from './geometry.js'
import { unpack, type Container } from './glb.js'
import type { Host } from './host.js'
import { parseJson } from './parse-json.js'
import { checkGltf, type Scope } from './schema.js'

export interface ParsedFile extends Omit<Container, 'json'> {
  readonly json: GLTF.IGLTF
}

/**
 * Parses and checks a `.glb` or `.gltf`, told apart by content. It reads no data yet, so that the
 * caller can refuse a file quickly.
 */
export function parseGltf(bytes: Uint8Array, scope: Scope): ParsedFile {
  const container = unpack(bytes)
  const json = checkGltf(parseJson(container.json), scope)
  describeDecoded(json)
  return { ...container, json }
}

/** Loads a file's buffers, undoes meshopt and Draco compression, and checks its primitives. */
export async function readGeometry({ json, binary }: ParsedFile, host: Host): Promise<Geometry> {
  const views = await readViews(json, binary, host)
  const geometry = { json, views, accessors: await readAccessors(json, views, host) }
  checkPrimitives(geometry)
  return geometry
}
