// Bakes every model below the folder that MODELS names, such as a copy of Khronos's samples.
import { generateTangents } from 'mikktspace'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import {
  bakeUnchecked,
  corners,
  expectSameCorners,
  primitivesOf,
  readGeometry,
  refusal,
  validatorErrors,
} from './support.js'

const folder = process.env.MODELS
const names = folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
const models = names.filter((name) => /\.gl(b|tf)$/i.test(name)).sort()

/** Those of Khronos's glTF-Asset-Generator that a loader must refuse. */
const refused = new Map([
  ['Compatibility_04.gltf', 'minVersion is 2.1'],
  ['Compatibility_05.gltf', 'FAKE_materials_quantumRendering'],
])

const variations = [
  ['--backend', 'scalar'],
  ['--layout', 'position'],
  [
    '--layout',
    'position,normal:snorm8x4,tangent:snorm8x4,color:unorm8x4',
    '--recompute',
    'normal,tangent',
  ],
]

describe.runIf(folder)('the corpus', () => {
  it('has models', () => expect(models).not.toEqual([]))

  it.each(models)('%s', async (name) => {
    const path = join(folder!, name)
    const reason = refused.get(name.split(/[\\/]/).at(-1)!)
    if (reason) return expect(await refusal(path)).toContain(reason)

    const known = (await validatorErrors(readFileSync(path), dirname(path))).map(({ code }) => code)
    for (const flags of [[], ...variations]) {
      const errors = await validatorErrors((await bakeUnchecked(path, ...flags)).bytes)
      expect(errors.filter(({ code }) => !known.includes(code))).toEqual([])
    }

    const after = primitivesOf(await readGeometry((await bakeUnchecked(path)).bytes))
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
      expect(differing.length).toBeLessThanOrEqual(0.001 * (t.length / 2))
    }
  })
})
