import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'

// Our own components ship only what a program uses, and it does the same as without the plugin.

function output(code: string, globals = {}) {
  const lines: unknown[] = []
  const log = (...values: unknown[]) => lines.push(JSON.stringify(values))
  try {
    runInNewContext(code, { log, atob, ...globals })
  } catch (error) {
    log('threw', (error as { code?: string }).code, (error as Error).message)
  }
  return lines
}

async function built(name: string, code: string) {
  const entry = writeProgram(`unused/${name}`, code)
  const [plain, specialised] = [await bundle(entry, false), await bundle(entry, true)]
  expect(output(specialised)).toEqual(output(plain))
  return { plain, specialised, lines: output(specialised) }
}

describe('kernels', () => {
  const BACKENDS = `import { firstAvailable } from '@diecast/policies'
    import { scalar } from '@diecast/simd-scalar'
    import { wasm } from '@diecast/simd-wasm'
    import { webgpu } from '@diecast/simd-webgpu'
    const ones = { array: new Float32Array(900).fill(1), offset: 0, stride: 1 }
    `
  const LIST = `${BACKENDS} import { backend } from './list';`
  writeProgram('unused/list', `${BACKENDS} export const backend = firstAvailable(wasm, scalar)`)
  writeProgram('unused/total', `${LIST} export const total = (n) => backend.kernels.sum(ones, n)`)
  const MESH = `const layout = { handedness: 'right', uvOrigin: 'top-left', strides: [12], channels: {
      position: { format: 'snorm16x4', buffer: 0, offset: 0 }, normal: { format: 'snorm8x4', buffer: 0, offset: 8 } } }
    const buffers = [Int16Array.from({ length: 1800 }, (_, i) => (i * i) % 999).buffer]
    globalThis.mesh = { layout, vertexCount: 300, buffers, indices: Uint16Array.of(0, 1, 2) };`

  it.each([
    ['one backend', 1100, `${BACKENDS} log(scalar.kernels.sum(ones, 9))`],
    ['a list', 4000, `${BACKENDS} log(firstAvailable(wasm, scalar).kernels.sum(ones, 900))`],
    [
      'a list in several files',
      4400,
      `${LIST} import { total } from './total'
      const { sum } = backend.kernels
      log(total(9), sum(ones, 900), backend.chosen.sum, backend.explain(), backend.name)
      sum(ones, 901)`,
    ],
    [
      'a list in a list',
      4400,
      `${LIST} log(firstAvailable(backend, scalar).kernels.sum(ones, 900))`,
    ],
    ['a list with gaps', 6000, `${BACKENDS} log(firstAvailable(wasm).kernels.sum(ones, 900))`],
    [
      'an asynchronous list',
      4400,
      `${BACKENDS} firstAvailable(webgpu, wasm, scalar).kernels.sum(ones, 900).then(log)`,
    ],
    [
      'bounds',
      14_000,
      `${LIST} import { bounds } from '@diecast/geometry'; ${MESH} log(bounds(mesh, backend))`,
    ],
    [
      'normals',
      22_000,
      `${LIST} import { computeNormals } from '@diecast/geometry'; ${MESH}
      log([...new Int8Array(computeNormals(mesh, backend).buffers[0], 0, 36)])`,
    ],
  ])('of %s are within %i bytes', async (name, budget, code) => {
    const { specialised } = await built(name, code)
    expect(Buffer.byteLength(specialised)).toBeLessThanOrEqual(budget)
  })

  it('fall back where there is no WebAssembly', async () => {
    const { specialised } = await built(
      'fallback',
      `${LIST} log(backend.kernels.sum(ones, 900), backend.chosen.sum)`,
    )
    expect([output(specialised), output(specialised, { WebAssembly: undefined })]).toEqual([
      ['[900,"wasm"]'],
      ['[900,"scalar"]'],
    ])
  })

  it('are all there for a program that picks one at run time, or replaces one', async () => {
    const { lines } = await built(
      'any',
      `${BACKENDS} scalar.kernels.dot = () => 'mine'
      const { kernels } = firstAvailable(wasm, scalar)
      log(Object.keys(kernels).length, ['sum', 'dot'].map((name) => kernels[name.repeat(log() && 1)].length))
      log(kernels.dot(ones, ones, 2))`,
    )
    expect(lines.slice(-2)).toEqual(['[14,[0,0]]', '["mine"]'])
  })
})

describe('a host', () => {
  const POLICIES = `import { template } from '@diecast/core'
    import { host, policy } from '@diecast/policies'
    import { concept } from '@diecast/traits'
    const counting = policy({ name: 'counting', state: () => ({ count: 0 }), methods: { bump() { return ++this.count } } })
    const logging = policy({ name: 'logging', methods: { report() { log('DEAD') } } })
    const debug = false;`

  it('is a plain class, without the policies that are left out', async () => {
    const { specialised } = await built(
      'host',
      `${POLICIES} const create = host([counting, debug && logging]); log(create().bump())`,
    )
    expect(specialised).toMatch(/^(?!.*(DEAD|Object|counting)).*class\{bump\(\)/s)
    expect(specialised.length).toBeLessThanOrEqual(140)
  })

  it('is one with requirements, accessors, replacements and policies from templates', async () => {
    const { specialised, lines } = await built(
      'hosts',
      `${POLICIES}
      const stepping = template((step) => policy({
        name: 'stepping', replaces: ['bump'], requires: concept('Counter', { count: 'number' }),
        state: ({ label }) => ({ label }),
        methods: { bump() { return this.count += step }, get text() { return this.label + this.count } },
      }))
      const counter = host([counting, stepping(5)])({ label: 'n=' })
      const keys = []
      for (const key in counter) keys.push(key)
      log(counter.bump(), counter.text, keys)`,
    )
    expect(lines).toEqual(['[5,"n=5",["count","label"]]'])
    expect(specialised).not.toMatch(/Object|throw/)
  })

  it('is one with arrows and function expressions', async () => {
    const { specialised, lines } = await built(
      'functions',
      `${POLICIES} const other = { name: 'other', methods: { one: () => 1, twice: function () { return 2 * this.count } } }
      const it = host([counting, other])(); log(it.bump(), it.one(), it.twice())`,
    )
    expect(lines).toEqual(['[1,1,2]'])
    expect(specialised).not.toMatch(/Object|throw/)
  })

  it.each([
    ['a private variable', 'let n = 0; const methods = { next() { return ++n } }'],
    ['a setter', 'const methods = { set last(n) {}, next() { this.last = 2; return 1 } }'],
    ['a named function', 'function next() { return 1 }; const methods = { next }'],
    [
      'an arrow that uses this',
      'const methods = ({ n: 1, make() { return { next: () => this.n } } }).make()',
    ],
    ['super', 'const methods = { next() { return super.toString().length && 1 } }'],
  ])('works with a policy of another file that has %s', async (name, code) => {
    writeProgram(`unused/with ${name}`, `${code}; export const other = { name: 'other', methods }`)
    const { lines } = await built(
      name,
      `${POLICIES} import { other } from './with ${name}'
      const it = host([counting, other])(); log(it.bump(), it.next())`,
    )
    expect(lines).toEqual(['[1,1]'])
  })

  it.each([
    ['methods: { bump() {} }', 'counting and other both have bump'],
    ['state: (input) => ({ count: input.start })', 'counting and other both have count'],
    ['methods: { count() {} }', 'counting and other both have count'],
    ["requires: concept('Timer', { tick: 'function' })", 'it needs tick (function)'],
  ])('fails the build beside a policy with %s', async (members, message) => {
    const entry = writeProgram(
      `unused/clash-${members.replace(/\W/g, '')}`,
      `${POLICIES} export const create = host([counting, policy({ name: 'other', ${members} })])`,
    )
    await expect(bundle(entry, true)).rejects.toThrow(message)
  })
})

it('dispatch with one implementation is a test and a literal', async () => {
  const { specialised, lines } = await built(
    'dispatch',
    `import { concept, dispatch, implement, trait } from '@diecast/traits'
    const Sized = trait(concept('Sized', { size: 'function' }), (self) => ({ isEmpty: () => self.size() === 0 }))
    const sized = dispatch(implement(Sized, Set, (set) => ({ size: () => set.size })))
    log(sized(new Set()).isEmpty()); sized(globalThis.other)`,
  )
  expect(lines[0]).toBe('[true]')
  expect(lines[1]).toContain('Sized is not implemented for undefined')
  expect(specialised.length).toBeLessThanOrEqual(620)
})
