import { expect, it } from 'vitest'
import { minified } from './apps.js'
import { SPHERE_BUDGET, writeSphereApp } from './sphere-size.js'

function meshFrom(code: string) {
  let mesh
  new Function('console', code)({ log: (value: unknown) => (mesh = value) })
  return mesh
}

it('a sphere from the packed packages is small, holds nothing else, and is the same sphere', async () => {
  const entry = writeSphereApp()
  const [plain, specialised] = [await minified(entry, false), await minified(entry, true)]
  expect(Buffer.byteLength(specialised)).toBeLessThanOrEqual(SPHERE_BUDGET)
  for (const word of ['color', 'tangent', 'float16', 'planar']) {
    expect([plain.includes(word), specialised.includes(word)], word).toEqual([true, false])
  }
  expect(meshFrom(specialised)).toStrictEqual(meshFrom(plain))
})
