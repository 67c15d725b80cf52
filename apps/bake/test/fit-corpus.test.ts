// Narrow bakes of real models, where those are at hand.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { expectSameDrawing } from './drawn.js'
import { GAMES } from './fit-fixtures.js'
import { NARROW, PNG } from './fixtures.js'
import { bakeUnchecked, folderWith, validatorErrors, type Json } from './support.js'

describe.runIf(existsSync(GAMES))('models that games ship', () => {
  const names = existsSync(GAMES) ? readdirSync(GAMES).filter((name) => name.endsWith('.glb')) : []

  it.each(names)('%s bakes narrow, and draws the same', { timeout: 120_000 }, async (name) => {
    // One of them names a texture that did not come with it.
    const files = { [name]: readFileSync(join(GAMES, name)), 'Textures/colormap.png': PNG }
    const path = join(folderWith(files), name)
    const { bytes, json, notes } = await bakeUnchecked(path, ...NARROW)
    const known = (await validatorErrors(readFileSync(path), dirname(path))).map(
      ({ code }: Json) => code,
    )
    expect(
      (await validatorErrors(bytes)).filter(({ code }: Json) => !known.includes(code)),
    ).toEqual([])
    for (const { attributes } of json.meshes.flatMap(({ primitives }: Json) => primitives)) {
      expect(json.accessors[attributes.POSITION].componentType).toBe(5122)
      if (json.accessors[attributes.TEXCOORD_0]?.componentType === 5126)
        expect(notes).toContain('no texture reads them')
    }
    await expectSameDrawing(path, bytes, { position: 1e-4, uv: 1e-4, normal: 0.02 }, [
      {},
      { animation: 0, morph: 0.5 },
    ])
  })
})
