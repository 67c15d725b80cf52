import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, watch } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { capacityFor, schedule } from '../src/threads/schedule.js'
import { weightOf } from '../src/threads/weight.js'
import { roof } from './fixtures.js'
import { bakeUnchecked, bin, builtCommand, folderWith } from './support.js'

/** A small file whose 12 bytes for each point are all zero. */
const points = (count: number) => ({
  asset: { version: '2.0' },
  accessors: [{ componentType: 5126, type: 'VEC3', count, min: [0, 0, 0], max: [0, 0, 0] }],
  meshes: [{ primitives: [{ mode: 0, attributes: { POSITION: 0 } }] }],
})

/** Loaded into each thread. It says that it is there, and dies of the files that say so. */
const SPY = `const { isMainThread, parentPort } = require('node:worker_threads')
if (!isMainThread) {
  require('node:fs').writeSync(2, 'a thread\\n')
  const on = parentPort.on.bind(parentPort)
  parentPort.on = (event, listener) => on(event, (input) => {
    if (input.includes('exits')) process.exit(7)
    if (input.includes('throws')) throw new Error('a crash')
    listener(input)
  })
}`

function spied(files: Record<string, object | string>) {
  const folder = folderWith({ ...files, 'spy.cjs': SPY })
  const { status, stdout, stderr } = builtCommand(folder, ['.', '--json'], ['-r', './spy.cjs'])
  const threads = stderr.match(/^a thread$/gm)?.length ?? 0
  return { folder, status, threads, files: JSON.parse(stdout).files }
}

it('starts no thread for one file, or for small ones', () => {
  expect(spied({ 'a.gltf': points(1e6) })).toMatchObject({ status: 0, threads: 0 })
  expect(spied({ 'a.gltf': roof(), 'b.gltf': roof() })).toMatchObject({ status: 0, threads: 0 })
})

it('bakes large files in threads, to the same bytes, and reports them in order', async () => {
  const models = { 'a.gltf': points(2e6), 'b.gltf': roof(), 'c.gltf': '{', 'd.gltf': roof() }
  const { folder, status, threads, files } = spied(models)
  expect([status, threads]).toEqual([1, Math.min(4, availableParallelism())])
  expect(files.map(({ input }: { input: string }) => input)).toEqual(Object.keys(models))
  expect(files[2].error.code).toBe('invalid-gltf')
  for (const { input, output } of [files[0], files[1], files[3]]) {
    const { bytes } = await bakeUnchecked(join(folder, input))
    expect(readFileSync(join(folder, output)).equals(bytes)).toBe(true)
  }
})

it('goes on when a thread dies', () => {
  const { status, files } = spied({
    ...{ 'a-exits.gltf': roof(), 'b-throws.gltf': roof() },
    ...{ 'c.gltf': points(1e6), 'd.gltf': roof() },
  })
  expect(status).toBe(1)
  expect(files).toMatchObject([
    { error: { code: 'internal', message: expect.stringContaining('code 7') } },
    { error: { code: 'internal', message: expect.stringContaining('a crash') } },
    { vertices: { after: 1e6 } },
    { triangles: 4 },
  ])
})

it.skipIf(process.platform === 'win32').each([1, 3])(
  'leaves no temporary file when Ctrl-C comes while %i are being written',
  async (count) => {
    const names = ['a.gltf', 'b.gltf', 'c.gltf'].slice(0, count)
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, points(8e6)])))
    const output = folderWith()
    const child = spawn(process.execPath, [bin, ...names, '-o', output], { cwd })
    const watcher = watch(output).once('change', () => child.kill('SIGINT'))
    const [, signal] = await once(child, 'exit')
    watcher.close()
    expect(signal).toBe('SIGINT')
    expect(readdirSync(output).filter((name) => !name.endsWith('.glb'))).toEqual([])
  },
)

it('weighs a model by its data, wherever that is', () => {
  const external = { buffers: [{ uri: 'a.bin', byteLength: 9e6 }] }
  const folder = folderWith({ zeros: points(1e6), external, bad: '{"accessors":[{}]}' })
  const [zeros, elsewhere, bad, none] = ['zeros', 'external', 'bad', 'none'].map((name) =>
    weightOf(join(folder, name)),
  )
  expect([zeros - none, elsewhere - none, bad - none]).toEqual([12e6, 9e6, 18])
  expect(capacityFor([none, none])).toBeUndefined()
})

it('runs as many jobs at once as threads and memory allow, and a huge one alone', async () => {
  const running = new Set<number>()
  const seen: number[][] = []
  await schedule([1, 1, 1, 1, 50, 6, 6, 1], { threads: 3, weight: 10 }, async (job) => {
    seen.push([...running.add(job)])
    await setTimeout(1)
    running.delete(job)
  })
  expect(seen).toEqual([[0], [0, 1], [0, 1, 2], [1, 2, 3], [4], [5], [6], [6, 7]])
  expect(running.size).toBe(0)
})
