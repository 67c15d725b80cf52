import { Document, Logger, NodeIO, type Primitive } from '@gltf-transform/core'
import { ALL_EXTENSIONS } from '@gltf-transform/extensions'
import draco from 'draco3dgltf'
import { validateBytes } from 'gltf-validator'
import { MeshoptDecoder, MeshoptEncoder } from 'meshoptimizer'
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, expect } from 'vitest'
import { run } from '../src/command/run.js'

/** Fixtures are edited freely, and often into something that is not glTF. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any

await Promise.all([MeshoptDecoder.ready, MeshoptEncoder.ready])

export const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({
    'draco3d.decoder': await draco.createDecoderModule(),
    'draco3d.encoder': await draco.createEncoderModule(),
    'meshopt.decoder': MeshoptDecoder,
    'meshopt.encoder': MeshoptEncoder,
  })

const root = mkdtempSync(join(tmpdir(), 'diecast-bake-'))
afterAll(() => rmSync(root, { recursive: true, force: true }))

/** A new folder that holds these files. Objects are written as JSON. */
export function folderWith(files: Record<string, string | Uint8Array | object> = {}) {
  const folder = mkdtempSync(join(root, 'case-'))
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content))
  }
  return folder
}

export async function command(...args: string[]) {
  const out: string[] = []
  const err: string[] = []
  const code = await run(args, { log: (line) => out.push(line), error: (line) => err.push(line) })
  return { code, out: out.join('\n'), err: err.join('\n') }
}

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))

/** Runs the built command as a process of its own. */
export const builtCommand = (cwd: string, args: string[], nodeFlags: string[] = []) =>
  spawnSync(process.execPath, [...nodeFlags, bin, ...args], { cwd, encoding: 'utf8' })

export async function validatorErrors(bytes: Uint8Array, folder = '.') {
  const externalResourceFunction = async (uri: string) =>
    new Uint8Array(readFileSync(join(folder, decodeURIComponent(uri))))
  const { issues } = await validateBytes(new Uint8Array(bytes), {
    externalResourceFunction,
    maxIssues: 0,
  })
  return issues.messages.filter(({ severity }) => severity === 0)
}

export const jsonText = (glb: Buffer) => glb.subarray(20, 20 + glb.readUInt32LE(12)).toString()

/** Bakes a file or a shape, which must succeed. */
export async function bakeUnchecked(path: string, ...flags: string[]) {
  const output = join(folderWith(), 'out.glb')
  const { code, out, err } = await command(path, '-o', output, '--json', ...flags)
  expect([code, err]).toEqual([0, ''])
  const bytes = readFileSync(output)
  const json: Json = JSON.parse(jsonText(bytes))
  const binary = bytes.subarray(28 + bytes.readUInt32LE(12))
  const view = (i: number) =>
    binary.subarray(json.bufferViews[i].byteOffset).subarray(0, json.bufferViews[i].byteLength)
  const [report] = JSON.parse(out).files
  return { bytes, json, view, report, notes: report.notes.join('\n') as string }
}

/** The same, and the Khronos validator must accept the output. */
export async function bakePath(path: string, ...flags: string[]) {
  const baked = await bakeUnchecked(path, ...flags)
  expect(await validatorErrors(baked.bytes)).toEqual([])
  const document = await readGeometry(baked.bytes)
  return { ...baked, document, primitive: primitivesOf(document)[0] }
}

export const fileOf = (content: string | Uint8Array | object) =>
  join(folderWith({ model: content }), 'model')

export const bake = (content: Uint8Array | object, ...flags: string[]) =>
  bakePath(fileOf(content), ...flags)

/** Bakes a file, which must fail with one line and write nothing. Returns the line. */
export async function refusal(path: string, ...flags: string[]) {
  const output = join(folderWith(), 'out.glb')
  const { code, out, err } = await command(path, '-o', output, ...flags)
  expect([code > 0, out, err.split('\n').length]).toEqual([true, '', 1])
  expect(err).not.toContain('unexpected failure')
  expect(() => readFileSync(output)).toThrow('ENOENT')
  return err
}

/** Reads with glTF-Transform, which would refuse a later version or an unknown requirement. */
export async function readGeometry(source: Uint8Array | string) {
  const file = await (typeof source === 'string' ? io.readAsJSON(source) : io.binaryToJSON(source))
  file.json.asset.version = '2.0'
  delete file.json.extensionsRequired
  return io.readJSON(file)
}

export const primitivesOf = (document: Document) =>
  document
    .getRoot()
    .listMeshes()
    .flatMap((mesh) => mesh.listPrimitives())

/** The vertex at each corner that is drawn, with strips and fans listed as the specification says. */
function drawOrder(primitive: Primitive) {
  const count = primitive.getAttribute('POSITION')!.getCount()
  const order = [...(primitive.getIndices()?.getArray() ?? Array(count).keys())]
  const strip = (i: number) => [order[i], order[i + 1 + (i % 2)], order[i + 2 - (i % 2)]]
  const fan = (i: number) => [order[i + 1], order[i + 2], order[0]]
  const triangle = { 5: strip, 6: fan }[primitive.getMode() as number]
  return triangle ? order.slice(2).flatMap((_, i) => triangle(i)) : order
}

/** An attribute's decoded value at each corner, of the primitive or of one of its morph targets. */
export function corners(primitive: Primitive, semantic: string, target?: number) {
  const owner = target === undefined ? primitive : primitive.listTargets()[target]
  const accessor = owner.getAttribute(semantic)!
  return drawOrder(primitive).map((vertex) =>
    accessor.getElement(vertex, [] as number[]).map(Math.fround),
  )
}

/** Checks that all of the first primitive's attributes and targets are in the second, corner by corner. */
export function expectSameCorners(before: Primitive, after: Primitive) {
  for (const [target, owner] of [[undefined, before] as const, ...before.listTargets().entries()]) {
    for (const semantic of owner.listSemantics()) {
      expect(corners(after, semantic, target), semantic).toEqual(corners(before, semantic, target))
    }
  }
}

export function expectClose(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  within: number,
) {
  expect(actual.length).toBe(expected.length)
  expect(Array.from(actual).filter((v, i) => !(Math.abs(v - expected[i]) <= within))).toEqual([])
}
