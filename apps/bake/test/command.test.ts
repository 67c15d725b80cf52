import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { optionsOf, parseFlags } from '../src/command/arguments.js'
import { asFlag } from '../src/options/spelling.js'
import { targetOf } from '../src/options/target-of.js'
import { roof } from './fixtures.js'
import { builtCommand, command, folderWith } from './support.js'

it('says what it wrote', () => {
  const folder = folderWith()
  const { status, stdout, stderr } = builtCommand(folder, ['box'])
  const size = statSync(join(folder, 'box.baked.glb')).size.toLocaleString('en')
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    new RegExp(
      `^box → box.baked.glb\n.*24 → 24 \\(12 triangles\\)\n.*→ ${size}\n.* ms, on the native backend\n$`,
    ),
  )
})

it('prints the worst errors and the cache misses where there is something to say', async () => {
  const args = ['torusKnot', '--quantize', '--reorder', '-o', folderWith()]
  const [{ worstError, cacheMisses }] = JSON.parse((await command(...args, '--json')).out).files
  const { out } = await command(...args)
  const printed = /error +at worst (.*) in position, (.*)° in normal, (.*) in UV\n/.exec(out)!
  for (const [i, key] of ['position', 'normal', 'uv'].entries())
    expect(Number(printed[i + 1]) / worstError[key]).toBeCloseTo(1, 1)
  expect(out).toContain(`${cacheMisses.before.toFixed(2)} → ${cacheMisses.after.toFixed(2)} misses`)
})

it('bakes several inputs into a folder, with progress, and goes on past a failure', () => {
  const folder = folderWith({ 'a/roof.gltf': roof(), 'b/Roof.gltf': roof(), 'bad.glb': 'oops' })
  const { status, stdout, stderr } = builtCommand(folder, [
    'a/roof.gltf',
    'bad.glb',
    'b/Roof.gltf',
    'box',
  ])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^diecast-bake: \[2\/4\] bad.glb: it is not glTF[^\n]*\n$/)
  expect(stdout).toMatch(/\[1\/4\][^]*\[3\/4\][^]*\[4\/4\][^]*Baked 3 of 4/)
  expect(readdirSync(join(folder, 'baked')).sort()).toEqual(['Roof-2.glb', 'box.glb', 'roof.glb'])
})

it('falls back without addons, then without WebAssembly, unless a backend was asked for', () => {
  const bake = (args: string[], ...node: string[]) =>
    builtCommand(folderWith(), ['box', ...args], node)
  expect(bake([], '--no-addons').stdout).toContain('on the wasm backend')
  expect(bake([], '--no-addons', '--jitless').stdout).toContain('on the scalar backend')
  expect(bake(['--backend', 'wasm'], '--jitless').stderr).toContain('cannot run here')
  expect(bake(['--backend', 'native'], '--no-addons').stderr).toMatch(/cannot run here: .*disabled/)
})

it('shows which kernel runs where, and why', async () => {
  const { stdout } = builtCommand(folderWith(), ['--list-backends'], ['--no-addons'])
  expect(stdout).toMatch(/^native +unavailable: .*disabled.*\nwasm +available: /)
  expect(stdout).toMatch(/^tangents +wasm +native is unavailable$/m)
  const { out } = await command('--list-backends', '--backend', 'scalar', '--json')
  const reason = 'asked for by --backend'
  expect(JSON.parse(out)).toEqual({
    backends: ['native', 'wasm', 'scalar'].map((name) => ({
      name,
      available: true,
      detail: expect.any(String),
    })),
    kernels: expect.any(Array),
  })
  expect(JSON.parse(out).kernels).toContainEqual({ name: 'weld', backend: 'scalar', reason })
})

it('prints one JSON document, failures included', async () => {
  const folder = folderWith({ 'roof.gltf': roof() })
  const input = join(folder, 'roof.gltf')
  const { code, out } = await command(input, 'cube', '-o', join(folder, 'new/out'), '--json')
  const output = join(folder, 'new/out/roof.glb')
  expect(code).toBe(1)
  expect(JSON.parse(out).files).toEqual([
    {
      input,
      output,
      vertices: { before: 6, after: 8 },
      triangles: 4,
      worstError: { position: 0, normal: 0, uv: 0 },
      cacheMisses: { before: 6 / 4, after: 8 / 4 },
      bytes: { before: statSync(input).size, after: statSync(output).size },
      milliseconds: expect.any(Number),
      backend: 'native',
      notes: [],
    },
    {
      input: 'cube',
      error: {
        code: 'unreadable-file',
        message: expect.stringContaining('box, roundedBox, sphere'),
      },
    },
  ])
})

it('leaves an earlier output, and no temporary file, when it fails', async () => {
  const folder = folderWith({ 'out.glb': 'earlier', 'bad.gltf': '{' })
  mkdirSync(join(folder, 'taken.glb'))
  expect((await command(join(folder, 'bad.gltf'), '-o', join(folder, 'out.glb'))).code).toBe(1)
  expect((await command('box', '-o', join(folder, 'taken.glb'))).err).toContain('cannot write')
  expect(readFileSync(join(folder, 'out.glb'), 'utf8')).toBe('earlier')
  expect(readdirSync(folder).sort()).toEqual(['bad.gltf', 'out.glb', 'taken.glb'])
})

it('takes an output that ends in a slash as a folder, whatever its name', async () => {
  const output = join(folderWith(), 'out.glb/')
  expect((await command('box', '-o', output)).code).toBe(0)
  expect(readdirSync(output)).toEqual(['box.glb'])
})

it('prints wrong arguments as JSON too', async () => {
  const { code, out } = await command('box', '--fast', '--json')
  expect([code, JSON.parse(out)]).toEqual([
    2,
    { error: { code: 'invalid-option', message: expect.stringContaining('--fast') } },
  ])
})

it('takes the word after --weld as an input, unless it is a number', async () => {
  const bakes = async (...args: string[]) =>
    (await command('-o', folderWith(), '--json', ...args)).out.match(/(?<="input": ")[^"]+/g)
  expect(await bakes('--weld', 'box')).toEqual(['box'])
  expect(await bakes('--weld', '0.5', 'box')).toEqual(['box'])
  expect(await bakes('--', '--weld', '0.5')).toEqual(['--weld', '0.5'])
})

it('turns every step on with --optimize, and each on or off by its own flag', () => {
  const steps = (line: string) => {
    const target = targetOf(optionsOf(parseFlags(line.split(' '))), asFlag)
    const { weld, prune, tangents, quantize, reorder, compress } = target
    return { weld, prune, tangents, quantize, reorder, compress }
  }
  const off = {
    weld: undefined,
    prune: false,
    quantize: undefined,
    reorder: false,
    compress: false,
  }
  const quantize = { position: 14, uv: 12, normal: 8 }
  const on = { weld: 0, prune: true, quantize, reorder: true, compress: true }
  const [plain, all] = [steps('box'), steps('--optimize')]
  expect(plain).toEqual({ ...off, tangents: 'always' })
  expect(all).toEqual({ ...on, tangents: 'needed' })
  for (const step of Object.keys(on) as (keyof typeof on)[]) {
    const tangents = step === 'prune' ? 'needed' : 'always'
    expect(steps(`--${step}`)).toEqual({ ...plain, tangents, [step]: on[step] })
    expect(steps(`--no-${step} --optimize`)).toEqual({ ...all, [step]: off[step] })
    expect(steps(`--no-${step} --${step}`)[step]).toEqual(on[step])
    expect(steps(`--${step} --no-${step}`)[step]).toEqual(off[step])
  }
  expect(steps('--optimize --tangents always --weld 0.5 --uv-bits 10')).toEqual({
    ...all,
    tangents: 'always',
    weld: 0.5,
    quantize: { ...quantize, uv: 10 },
  })
})

it('never overwrites an input', async () => {
  const folder = folderWith({ 'roof.glb': roof() })
  for (const output of [folder, join(folder, 'roof.glb')]) {
    expect((await command(join(folder, 'roof.glb'), '-o', output)).err).toContain(
      'would be overwritten',
    )
  }
})

it('prints its version', async () => {
  expect((await command('--version')).out).toMatch(/^\d+\.\d+\.\d+/)
})

it.each([
  ['', 'name a model or a shape'],
  ['box --fast', "'--fast'; see --help"],
  ['box --layout', 'missing'],
  ['box --layout position,normals', "no 'normals': list some of position, normal"],
  ['box --layout normal', 'needs position'],
  ['box --layout position,position', 'twice'],
  ['box --layout position,tangent', 'needs normal'],
  [
    'box --layout position,uv:float16x2',
    'glTF cannot store uv as float16x2; use float32x2, unorm16x2',
  ],
  ['box --layout position:snorm16x3', "use 'snorm16x4'"],
  ['box --recompute uv', "not 'uv'"],
  ['box --layout lit --recompute tangent', 'needs tangent in the layout'],
  ['box --backend gpu', 'auto, native, wasm, scalar'],
  ['box --recompute both', "or 'normal,tangent', not 'both'"],
  ['box --recompute=', "not ''"],
  ['box --list-backends', 'takes no input'],
  ['box --output=', '--output is empty'],
  ['box --weld -1', 'a distance of 0 or more'],
  ['box -o out.gltf', 'name it .glb'],
  ['box --weld=-1', 'a distance of 0 or more'],
  ['box --weld=near', "not 'near'"],
  ['box --tangents never', "--tangents takes 'always' or 'needed', not 'never'"],
  ['box --optimize --uv-bits 17', '--uv-bits takes a whole number from 2 to 16, not 17'],
  ['box --optimize --normal-bits 1', 'from 2 to 16, not 1'],
  ['box --optimize --normal-bits -8', 'from 2 to 16, not -8'],
  ['box --quantize --position-bits 9.5', 'not 9.5'],
  ['box --quantize --position-bits many', "not 'many'"],
  ['box --quantize --position-bits=', "not ''"],
  ['box --position-bits 12', '--position-bits is the precision of --quantize, which is off'],
  ['box --optimize --no-quantize --uv-bits 10', 'which is off'],
  ['box --no-layout', "'--no-layout'; see --help"],
  ['box sphere -o out.glb', 'names a folder'],
])('refuses the arguments "%s"', async (line, message) => {
  expect(await command(...line.split(' ').filter(Boolean))).toEqual({
    code: 2,
    out: '',
    err: expect.stringContaining(message),
  })
})
