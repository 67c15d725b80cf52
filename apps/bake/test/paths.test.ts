import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join, sep } from 'node:path'
import { describe, expect, it } from 'vitest'
import { planJobs } from '../src/command/jobs.js'
import { roof } from './fixtures.js'
import { bakeUnchecked, bin, command, folderWith } from './support.js'

const withModels = (...names: string[]) =>
  folderWith(Object.fromEntries(names.map((name) => [name, roof()])))

/** The jobs for inputs and an output in `folder`, as `input > output`. */
async function plan(folder: string, inputs: string[], output: string) {
  const jobs = await planJobs(
    inputs.map((each) => join(folder, each)),
    join(folder, output),
  )
  return jobs.map(({ input, output, problem }) =>
    `${input} > ${problem?.message ?? output}`.replaceAll(folder + sep, '').replaceAll(sep, '/'),
  )
}

describe('a folder as input', () => {
  it('gives its models, in the same subfolders', async () => {
    const folder = withModels(
      ...['in/a.glb', 'in/a.gltf', 'in/x/a.GLB', 'in/x/y.z/b.vrm', 'in/a.bin', 'more/A.glb'],
      ...['in/._a.glb', 'in/.git/c.glb', 'in/node_modules/c.glb'],
    )
    symlinkSync(join(folder, 'in'), join(folder, 'in/x/loop'), 'junction')
    expect(await plan(folder, ['in', 'more'], 'out')).toEqual([
      'in/a.glb > out/a.glb',
      'in/a.gltf > out/a-2.glb',
      'in/x/a.GLB > out/x/a.glb',
      'in/x/y.z/b.vrm > out/x/y.z/b.glb',
      'more/A.glb > out/A-3.glb',
    ])
  })

  it('leaves out an output folder inside it, so that a second run does the same', async () => {
    const folder = withModels('a.glb', 'x/b.gltf')
    for (let run = 0; run < 2; run++) {
      const { code, out } = await command(folder, '-o', join(folder, 'x/out'))
      expect([code, out.split('\n').at(-1)]).toEqual([0, 'Baked 2 of 2.'])
    }
    expect(readdirSync(join(folder, 'x/out'), { recursive: true }).sort()).toEqual(
      ['a.glb', 'x', join('x', 'b.glb')].sort(),
    )
  })

  it('goes to a folder even with one model, and never over itself', async () => {
    const folder = withModels('a.glb')
    expect((await planJobs([folder], undefined))[0].output).toBe(join('baked', 'a.glb'))
    await expect(plan(folder, ['.'], 'b.glb')).rejects.toThrow('--output names a folder')
    await expect(plan(folder, ['.'], '.')).rejects.toThrow('would be overwritten')
  })

  it('fails if it has no model', async () => {
    const { code, err } = await command(folderWith({ 'a.txt': '' }), 'box', '-o', folderWith())
    expect([code, err]).toEqual([1, expect.stringContaining('it has no .glb, .gltf or .vrm')])
  })
})

describe('a pattern that no shell expanded', () => {
  const folder = withModels('m/b.gltf', 'm/a.gltf', 'm/c.glb', 'm/x/d.gltf', 'm (1)/e.glb')
  const odd = withModels('[ab].glb', 'a.glb')

  it.each([
    ['m/*.gltf', ['m/a.gltf', 'm/b.gltf']],
    ['m/?.gl{b,tf}', ['m/a.gltf', 'm/b.gltf', 'm/c.glb']],
    ['**/*.gltf', ['m/a.gltf', 'm/b.gltf', 'm/x/d.gltf']],
    ['m (1)/*.glb', ['m (1)/e.glb']],
    ['m/*', ['m/a.gltf', 'm/b.gltf', 'm/c.glb', 'm/x/d.gltf']],
  ])('%s', async (pattern, inputs) => {
    const jobs = await plan(folder, [pattern], 'out')
    expect(jobs.map((job) => job.split(' > ')[0])).toEqual(inputs)
  })

  it('yields to a file of that name, and fails if nothing matches', async () => {
    expect(await plan(odd, ['[ab].glb', '*.gltf'], 'out')).toEqual([
      '[ab].glb > out/[ab].glb',
      '*.gltf > no such file, and none matches it',
    ])
  })
})

describe('--output', () => {
  const folder = withModels('a.glb', 'b.glb', 'my.models/keep')

  it.each([
    ['avatar.vrm', 'avatar.vrm'],
    ['new/tile.b3dm', 'new/tile.b3dm'],
    ['out', 'out/a.glb'],
    ['my.models', 'my.models/a.glb'],
    ['new.models/', 'new.models/a.glb'],
    ['release-1.2', 'release-1.2/a.glb'],
    ['out.v2', 'out.v2/a.glb'],
    ['.cache', '.cache/a.glb'],
  ])('%s gives %s', async (output, path) => {
    expect(await plan(folder, ['a.glb'], output)).toEqual([`a.glb > ${path}`])
  })

  it('is a folder for several inputs, unless it is named as a model', async () => {
    expect(await plan(folder, ['a.glb', 'b.glb'], 'new.models')).toContain(
      'b.glb > new.models/b.glb',
    )
    await expect(plan(folder, ['a.glb', 'b.glb'], 'avatar.vrm')).rejects.toThrow('names a folder')
  })

  it('writes the file avatar.vrm', async () => {
    const output = join(folderWith(), 'avatar.vrm')
    expect((await command('box', '-o', output)).code).toBe(0)
    expect(statSync(output).isFile()).toBe(true)
    expect(readFileSync(output)).toEqual((await bakeUnchecked('box')).bytes)
  })

  it('as - is standard output, and the report goes to standard error', async () => {
    const cwd = folderWith()
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, 'torusKnot', '-o', '-'], {
      cwd,
    })
    expect([status, readdirSync(cwd)]).toEqual([0, []])
    expect(stdout.equals((await bakeUnchecked('torusKnot')).bytes)).toBe(true)
    expect(`${stderr}`).toMatch(/^torusKnot → -\n/)
  })

  it.each([
    ['box sphere -o -', 'not standard output'],
    ['box -o - --json', 'both need standard output'],
    ['box -o -', 'on the screen'],
  ])('refuses "%s"', async (line, message) => {
    const { code, err } = await command(...line.split(' '))
    expect([code, err]).toEqual([2, expect.stringContaining(message)])
  })
})
