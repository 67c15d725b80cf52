import { DiecastError } from '@diecast/core'
import {
  BufferUtils,
  GLB_BUFFER,
  Logger,
  WebIO,
  type Document,
  type GLTF,
  type JSONDocument,
} from '@gltf-transform/core'
import {
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
} from '@gltf-transform/extensions'

const MAX_BYTES = 512 * 2 ** 20
const MAX_ELEMENTS = 60_000_000

const extensions = [
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMeshQuantization,
]

/** Extensions that a file may require, and that have no bearing on its triangles. */
const NOT_GEOMETRY = /_(materials?|textures?|lights?|animation|node)_/

export function refuse(message: string): never {
  throw new DiecastError('invalid-gltf', message)
}

/** Reads the geometry of `main`, whose buffers must be among `files`. Nothing is fetched. */
export async function readGltf(main: File, files: readonly File[]): Promise<Document> {
  const { json, resources } = unpack(await bytesOf(main))
  if (!String(json?.asset?.version).startsWith('2.')) refuse('it is not a glTF 2 file')
  const elements = (json.accessors ?? []).reduce((sum, { count }) => sum + count, 0)
  if (elements > MAX_ELEMENTS)
    refuse(`its accessors hold over ${MAX_ELEMENTS / 1e6} million elements`)
  keepOnlyGeometry(json)
  for (const { uri } of json.buffers ?? []) {
    if (uri !== undefined) resources[uri] = await bytesNamed(uri, files)
  }
  checkLengths({ json, resources })

  const io = new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(extensions)
  return io.registerDependencies(await decoders(json)).readJSON({ json, resources })
}

async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_BYTES) refuse(`${file.name} is over ${MAX_BYTES / 2 ** 20} MiB`)
  return new Uint8Array(await file.arrayBuffer())
}

/** By content, whatever the file's extension. */
function unpack(bytes: Uint8Array<ArrayBuffer>): JSONDocument {
  const view = new DataView(bytes.buffer)
  if (bytes.length < 20 || view.getUint32(0) !== 0x676c5446)
    return { json: parse(bytes), resources: {} }
  if (view.getUint32(8, true) > bytes.length) refuse('it is cut short')
  const jsonEnd = 20 + view.getUint32(12, true)
  return {
    json: parse(bytes.subarray(20, jsonEnd)),
    resources: { [GLB_BUFFER]: bytes.slice(jsonEnd + 8) },
  }
}

function parse(bytes: Uint8Array): GLTF.IGLTF {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes).replace(/\0+$/, '')) as GLTF.IGLTF
  } catch {
    refuse('it is neither a GLB nor the JSON of a glTF file')
  }
}

/** So that a missing texture, or a kind of material that is unknown here, stops nothing. */
function keepOnlyGeometry(json: GLTF.IGLTF): void {
  json.asset = { version: '2.0' }
  json.images = json.textures = json.materials = json.animations = undefined
  for (const { primitives } of json.meshes ?? [])
    for (const each of primitives) delete each.material
  json.extensionsRequired = json.extensionsRequired?.filter((name) => !NOT_GEOMETRY.test(name))
}

async function bytesNamed(uri: string, files: readonly File[]): Promise<Uint8Array<ArrayBuffer>> {
  if (uri.startsWith('data:')) return BufferUtils.createBufferFromDataURI(uri)
  const name = uri.split(/[/\\]/).pop()!
  const spellings = [
    name,
    new URLSearchParams(`n=${name.replace(/[+&]/g, encodeURIComponent)}`).get('n')!,
  ]
  const file =
    files.find((each) => spellings.includes(each.name)) ??
    files.find((each) =>
      spellings.some((spelling) => spelling.toLowerCase() === each.name.toLowerCase()),
    )
  return bytesOf(file ?? refuse(`it needs the file ${spellings[1]}; open or drop the two together`))
}

/** glTF-Transform would read past the end of a short buffer, or fail without saying why. */
function checkLengths({ json, resources }: JSONDocument): void {
  json.buffers?.forEach(({ uri = GLB_BUFFER, byteLength, extensions }, i) => {
    const length = resources[uri]?.length ?? 0
    const decodedLater = extensions?.[EXTMeshoptCompression.EXTENSION_NAME]
    if (length < byteLength && !decodedLater)
      refuse(`buffer ${i} has ${length} of its ${byteLength} bytes`)
  })
}

/** Each is large, so it is loaded only for a file that uses it. */
async function decoders({ extensionsUsed = [] }: GLTF.IGLTF): Promise<Record<string, unknown>> {
  const loaded: Record<string, unknown> = {}
  if (extensionsUsed.includes(EXTMeshoptCompression.EXTENSION_NAME)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder')
    await MeshoptDecoder.ready
    loaded['meshopt.decoder'] = MeshoptDecoder
  }
  if (extensionsUsed.includes(KHRDracoMeshCompression.EXTENSION_NAME)) {
    const { default: draco } = await import('draco3dgltf')
    const { default: url } = await import('draco3dgltf/draco_decoder_gltf.wasm?url')
    loaded['draco3d.decoder'] = await draco.createDecoderModule({ locateFile: () => url })
  }
  return loaded
}
