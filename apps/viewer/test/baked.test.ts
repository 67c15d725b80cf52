// Pictures from three.js of what diecast-bake reads and what it writes.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Page } from 'playwright-core'
import { PNG } from 'pngjs'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { chromiumPath } from '../../../packages/conformance/test/hosts/browser.js'
import { fitted, GAMES, large } from '../../bake/test/fit-fixtures.js'
import { dataUri, NARROW } from '../../bake/test/fixtures.js'
import { bakeUnchecked, fileOf, folderWith, type Json } from '../../bake/test/support.js'
import { useSite } from './support.js'

/** Smooth waves of colour that tile, so that any shift of the UVs shows. */
const waves = new PNG({ width: 32, height: 32 })
for (let i = 0; i < 32 * 32; i++) {
  const [x, y] = [i % 32, i >> 5].map((each) => 128 + 120 * Math.sin((Math.PI * each) / 16))
  waves.data.set([x, y, 40, 255], 4 * i)
}

function painted(name: string) {
  const model = large(fitted[name])
  model.images[0].uri = dataUri(PNG.sync.write(waves), 'image/png')
  const [material] = model.materials
  const volume = material.extensions?.KHR_materials_volume
  if (volume) Object.assign(volume, { attenuationDistance: 1, attenuationColor: [0.2, 0.8, 0.2] })
  return Object.assign(model, {
    materials: [
      {
        ...material,
        doubleSided: true,
        emissiveFactor: Array(3).fill(volume ? 0.1 : 0.8),
        pbrMetallicRoughness: { metallicFactor: 0 },
      },
    ],
  })
}

describe.skipIf(!chromiumPath)('a baked model in three.js', { timeout: 120_000 }, () => {
  const visit = useSite(async () => {
    const root = fileURLToPath(new URL('baked-page', import.meta.url))
    const outDir = folderWith()
    await build({ root, configFile: false, build: { outDir, minify: false }, logLevel: 'error' })
    return outDir
  })

  /** For each other file, the share of the first one's pixels that are clearly another colour. */
  async function changes(page: Page, ...files: Buffer[]) {
    await page.waitForFunction(() => 'draw' in globalThis)
    const pictures: string[] = await page.evaluate(
      (encoded) => (globalThis as Json).draw(encoded),
      files.map((file) => file.toString('base64')),
    )
    const [first, ...others] = pictures.map(
      (each) => PNG.sync.read(Buffer.from(each, 'base64')).data,
    )
    const counts = others.map((other) => {
      const differs = (at: number) => Math.abs(first[at] - other[at]) > 8
      let count = 0
      for (let at = 0; at < first.length; at += 4) if ([at, at + 1, at + 2].some(differs)) count++
      return count
    })
    const covered = counts.pop()!
    expect(covered).toBeGreaterThan(500)
    return counts.map((count) => count / covered)
  }

  async function expectSamePictures(path: string) {
    const page = await visit()
    const bytes = async (...flags: string[]) => (await bakeUnchecked(path, ...flags)).bytes
    // The layout's new normals are those of the rest pose, so it is held to the same one in floats.
    const shares = [
      ...(await changes(page, await bytes(), await bytes(...NARROW))),
      ...(await changes(page, readFileSync(path), await bytes('--optimize'))),
    ]
    expect(Math.max(...shares)).toBeLessThan(0.01)
  }

  it.each([
    'a skin',
    'animated weights',
    'turned and scaled instances',
    'a volume',
    'textures with transforms, and in extensions',
  ])('looks the same with %s', (name) => expectSamePictures(fileOf(painted(name))))

  it.each<[string, (material: Json) => void]>([
    ['a volume', ({ extensions }) => (extensions.KHR_materials_volume.thicknessFactor *= 7)],
    [
      'a plain node',
      ({ emissiveTexture }) =>
        (emissiveTexture.extensions = { KHR_texture_transform: { offset: [0.05, 0] } }),
    ],
  ])('would look different if the material of %s were wrong', async (name, spoil) => {
    const [right, wrong] = [painted(name), painted(name)]
    wrong.extensionsUsed = [...(wrong.extensionsUsed ?? []), 'KHR_texture_transform']
    spoil(wrong.materials[0])
    const [share] = await changes(
      await visit(),
      ...[right, wrong].map((each) => Buffer.from(JSON.stringify(each))),
    )
    expect(share).toBeGreaterThan(0.3)
  })

  it.runIf(existsSync(GAMES)).each(['Fox.glb', 'AttenuationTest.glb', 'morph-stress-test.glb'])(
    'looks the same for %s',
    (name) => expectSamePictures(join(GAMES, name)),
  )
})
