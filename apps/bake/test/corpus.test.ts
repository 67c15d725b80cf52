// Bakes every model below the folder that MODELS names, or else ../shared/models if it is there.
import { generateTangents } from 'mikktspace'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { expectSameDrawing } from './drawn.js'
import { PNG } from './fixtures.js'
import { expectSameInThree } from './in-three.js'
import {
  bakeUnchecked,
  corners,
  expectSameCorners,
  folderWith,
  jsonText,
  primitivesOf,
  readGeometry,
  refusal,
  validatorErrors,
  type Json,
} from './support.js'

const shared = fileURLToPath(new URL('../../../../shared/models', import.meta.url))
const folder = process.env.MODELS || (existsSync(shared) ? shared : undefined)
const names = folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
const models = names.filter((name) => /\.gl(b|tf)$/i.test(name)).sort()

/** The first two are those of Khronos's glTF-Asset-Generator that a loader must refuse. */
const refused = new Map([
  ['Compatibility_04.gltf', 'minVersion is 2.1'],
  ['Compatibility_05.gltf', 'FAKE_materials_quantumRendering'],
  ['stale-variant.gltf', '--allow-loss bakes without that mapping'],
])

/**
 * The share of corners whose new tangent is not MikkTSpace's, where that is known to pass 0.1%.
 * Most of the mannequin's are in fans whose tangents cancel, so that rounding picks the direction.
 */
const tangentMisses = new Map([['mannequiny.glb', 0.053]])

/** Where weights in bytes are known to move a posed vertex by more than `--optimize` is allowed. */
const weightErrors = new Map([['CesiumMan.glb', 2 ** -10.5]])

/** Each with the error that it may add to what is drawn. */
const variations = [
  ['--backend scalar'],
  ['--layout position'],
  ['--layout position,normal:snorm8x4,tangent:snorm8x4,color:unorm8x4 --recompute normal,tangent'],
  [
    '--layout position:snorm16x4,normal:snorm8x4,tangent:snorm8x4,uv:unorm16x2',
    { position: 2 ** -12, uv: 2 ** -10 },
  ],
  ['--optimize', { position: 2 ** -11, uv: 2 ** -8 }],
] as const

/** The model, or if some of its images are missing a copy that has stand-ins for them. */
function complete(path: string): string {
  const bytes = readFileSync(path)
  const isGlb = bytes.toString('latin1', 0, 4) === 'glTF'
  const { images = [] } = JSON.parse(isGlb ? jsonText(bytes) : new TextDecoder().decode(bytes))
  const missing: string[] = images
    .flatMap(({ uri }: Json) => (uri && !/^(data:|\.\.)/.test(uri) ? decodeURIComponent(uri) : []))
    .filter((name: string) => !existsSync(join(dirname(path), name)))
  if (missing.length === 0) return path
  const copy = folderWith(Object.fromEntries(missing.map((name) => [name, PNG])))
  cpSync(dirname(path), copy, { recursive: true })
  return join(copy, basename(path))
}

async function expectSameVertices(path: string, baked: Uint8Array) {
  const after = primitivesOf(await readGeometry(baked))
  for (const [i, before] of primitivesOf(await readGeometry(path)).entries()) {
    expectSameCorners(before, after[i])
    if (before.getAttribute('TANGENT') || !after[i].getAttribute('TANGENT')) continue
    const [p, n, t] = ['POSITION', 'NORMAL', 'TEXCOORD_0'].map((s) =>
      Float32Array.from(corners(after[i], s).flat()),
    )
    const theirs = generateTangents(p, n, t)
    const differing = corners(after[i], 'TANGENT').filter(([x, y, z, w], corner) => {
      const [tx, ty, tz, tw] = theirs.subarray(4 * corner)
      const [au, av, bu, bv, cu, cv] = t.subarray(2 * (corner - (corner % 3)))
      const mapped = (bu - au) * (cv - av) !== (bv - av) * (cu - au)
      return mapped && (Math.hypot(x - tx, y - ty, z - tz) > Math.PI / 1800 || w !== -tw)
    })
    expect(differing.length).toBeLessThanOrEqual(
      (tangentMisses.get(basename(path)) ?? 0.001) * (t.length / 2),
    )
  }
}

describe.runIf(folder)('the corpus', () => {
  it('has models', () => expect(models).not.toEqual([]))

  it.each(models)('%s', { timeout: 300_000 }, async (name) => {
    const path = complete(join(folder!, name))
    const reason = refused.get(basename(name))
    if (reason) return expect(await refusal(path)).toContain(reason)

    const known = (await validatorErrors(readFileSync(path), dirname(path))).map(({ code }) => code)
    const bakeValid = async (...flags: string[]) => {
      const { bytes } = await bakeUnchecked(path, ...flags)
      const added = (await validatorErrors(bytes)).filter(({ code }) => !known.includes(code))
      expect(added, flags.join(' ')).toEqual([])
      return bytes
    }
    const plain = await bakeValid()
    await expectSameVertices(path, plain)
    for (const [flags, tolerance] of variations) {
      const bytes = await bakeValid(...flags.split(' '))
      if (!tolerance) continue
      const posed = flags === '--optimize' && weightErrors.get(basename(path))
      if (posed) await expectSameDrawing(path, bytes, tolerance)
      const inPose = { ...tolerance, position: posed || tolerance.position }
      await expectSameDrawing(path, bytes, inPose, [{ animation: 0, morph: 0.25 }])
      await expectSameInThree(plain, bytes)
    }
  })
})
