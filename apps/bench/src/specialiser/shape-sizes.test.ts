import { describe, expect, it } from 'vitest'
import { pairs, RUN_TIME_BUDGET, shapeBundle, sizesOf } from './shape-sizes.js'

/** The mesh that a bundle logs, or what it throws, where `given` is a global. */
function outcomeOf(code: string, given: unknown) {
  let outcome
  try {
    new Function('console', 'given', code)({ log: (mesh: unknown) => (outcome = mesh) }, given)
  } catch (error) {
    const { name, code, message } = error as Record<string, string>
    outcome = { name, code, message }
  }
  return outcome
}

it.each(Object.keys(pairs))("%s is no larger than primitive-geometry's", async (name) => {
  for (const [ours, theirs] of await sizesOf(name)) expect(ours).toBeLessThanOrEqual(theirs)
})

it('a sphere with a run-time radius is small', async () => {
  const code = await shapeBundle('sphere', '{ radius }')
  expect(Buffer.byteLength(code)).toBeLessThanOrEqual(RUN_TIME_BUDGET)
})

describe.each([
  ['plane', ['widthSegments']],
  ['ring', ['innerRadius']],
  ['box', ['width', 'depthSegments']],
  ['roundedBox', ['radius']],
  ['sphere', ['radius']],
  ['sphere', ['heightSegments', 'phiLength']],
  ['icosphere', ['detail']],
  ['cylinder', ['radiusTop']],
  ['cone', ['openEnded']],
  ['capsule', ['height']],
  ['torus', ['tube']],
  ['torusKnot', ['p']],
  ['tube', ['radius']],
])('%s with a run-time %s', (name, keys) => {
  it('ships only those checks, and they say the same', async () => {
    const options = `{ ${keys.map((key) => `${key}: given`).join()} }`
    const [plain, code] = [
      await shapeBundle(name, options, false),
      await shapeBundle(name, options),
    ]
    expect([...code.matchAll(/'s (\w+) is \$/g)].map(([, key]) => key)).toEqual(keys)
    expect(code).not.toMatch(/the nearest is|getOwnPropertySymbols/)
    for (const given of [undefined, 0, 0.25, 3, -1, 1e20, NaN, '2', true, null, [1], {}])
      expect(outcomeOf(code, given)).toStrictEqual(outcomeOf(plain, given))
  })
})
