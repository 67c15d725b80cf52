import {
  invalidGltf,
  isSameName,
  parseGltf,
  readGeometry,
  spellingsOf,
  sum,
  toScene,
} from '@diecast/gltf-reader'
import type { Document, GLTF } from '@gltf-transform/core'

const MAX_BYTES = 512 * 2 ** 20
const MAX_ELEMENTS = 60_000_000

/** Extensions that a file may require: those that are read, and those with no bearing on its triangles. */
const READ =
  /^(EXT_mesh_gpu_instancing|(EXT|KHR)_meshopt_compression|KHR_draco_mesh_compression|KHR_mesh_quantization)$/
const NOT_GEOMETRY = /_(materials?|textures?|lights?|animation|node)_/

export function refuse(message: string): never {
  throw invalidGltf(message)
}

/** Reads the geometry of `main`, whose buffers must be among `files`. Nothing is fetched. */
export async function readGltf(main: File, files: readonly File[]): Promise<Document> {
  const file = parseGltf(await bytesOf(main), 'geometry')
  screen(file.json)
  const buffer = (uri: string): Promise<Uint8Array> => bytesOf(fileNamed(uri, files))
  return toScene(await readGeometry(file, { buffer, dracoDecoder }))
}

function screen({ accessors = [], extensionsRequired = [] }: GLTF.IGLTF): void {
  if (sum(accessors.map(({ count }) => count)) > MAX_ELEMENTS)
    refuse(`its accessors hold over ${MAX_ELEMENTS / 1e6} million elements`)
  const unknown = extensionsRequired.find((name) => !READ.test(name) && !NOT_GEOMETRY.test(name))
  if (unknown !== undefined) refuse(`it requires the extension ${unknown}, which is not read`)
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) refuse(`${file.name} is over ${MAX_BYTES / 2 ** 20} MiB`)
  return new Uint8Array(await file.arrayBuffer())
}

/** Dropped files have no folders, so only the last part of a URI counts. */
function fileNamed(uri: string, files: readonly File[]): File {
  const names = spellingsOf(uri).map((path) => path.split('/').pop()!)
  return (
    files.find((file) => names.includes(file.name)) ??
    files.find((file) => names.some((name) => isSameName(name, file.name))) ??
    refuse(`it needs the file ${names[0]}; open or drop the two together`)
  )
}

/** It is large, so it is loaded only for a file that uses it. */
async function dracoDecoder(): Promise<unknown> {
  const { default: draco } = await import('draco3dgltf')
  const { default: url } = await import('draco3dgltf/draco_decoder_gltf.wasm?url')
  return draco.createDecoderModule({ locateFile: () => url })
}
