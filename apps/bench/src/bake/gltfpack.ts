import type { Document } from '@gltf-transform/core'
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { median, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { BAKE, path, raceProcesses, temporaryFolder, type Command } from './processes.js'
import { findModels, io, writeGeometryOnly } from './real-models.js'

const GLTFPACK = path('../../node_modules/gltfpack/cli.js')
const NARROW_LAYOUT = 'position:snorm16x4,normal:snorm8x4,uv:unorm16x2'
const CACHE_SIZE = 16

const gltfpack: Command = {
  name: '`gltfpack -cc -kn -km -ke`',
  args: (input) => [GLTFPACK, '-cc', '-kn', '-km', '-ke', '-i', input, '-o'],
  writes: 'EXT_meshopt_compression',
}
const optimize: Command = {
  name: '`diecast-bake --optimize`',
  args: (input) => [BAKE, input, '--optimize', '-o'],
  writes: 'EXT_meshopt_compression',
}
const narrow: Command = {
  name: '`diecast-bake`, narrow',
  args: (input) => [BAKE, input, '--layout', NARROW_LAYOUT, '-o'],
  writes: '"normalized":true',
}

export function compareOptimizeTime(): void {
  const commands = [gltfpack, optimize, narrow]
  const mostTime = [undefined, 1, 0.5]
  const results = raceProcesses(commands)
  const rows = results.map(({ times, peaks }, i) => {
    const time = 1 / speedUp(times, results[0].times)
    const memory = median(peaks) / median(results[0].peaks)
    const limit = mostTime[i]
    const judged = (ratio: number, most: number): string =>
      `${figure(ratio)}×${limit ? `, ${verdict(ratio <= most)}` : ''}`
    const cells = [figure(median(times)), judged(time, limit ?? 1), figure(median(peaks))]
    return [commands[i].name, ...cells, judged(memory, 1)]
  })
  printTable(
    'A million triangles, as a process (targets: 1× the time, 0.5× if narrow, and 1× the memory)',
    ['', 'ms', 'Time', 'Peak MB', 'Memory'],
    rows,
  )
}

interface Outcome {
  readonly gzipped: number
  readonly misses: number
}

export async function compareOptimizeSize(): Promise<void> {
  const folder = temporaryFolder()
  const [input, output] = [join(folder, 'in.glb'), join(folder, 'out.glb')]
  const results: [name: string, theirs: Outcome, ours: Outcome][] = []
  const measure = async (): Promise<Outcome> => ({
    gzipped: gzipSync(readFileSync(output)).length,
    misses: missesPerTriangle(await io.read(output)),
  })
  const compare = async (name: string): Promise<void> => {
    if (spawnSync(process.execPath, [...gltfpack.args(input), output]).status !== 0)
      return console.log(`Left out ${name}, which gltfpack refuses.`)
    const theirs = await measure()
    execFileSync(process.execPath, [...optimize.args(input), output])
    if (theirs.misses > 0) results.push([name, theirs, await measure()])
    else console.log(`Left out ${name}, which has no triangles.`)
  }
  try {
    for (const [name, files] of findModels()) {
      if (await writeGeometryOnly(files, input)) await compare(name)
      else console.log(`Left out ${name}, which glTF-Transform does not read.`)
    }
    execFileSync(process.execPath, [path('write-model.js'), 'dragon', input])
    await compare('Stanford dragon')
  } finally {
    rmSync(folder, { recursive: true })
  }

  const keys = ['gzipped', 'misses'] as const
  const rows = results.map(([name, theirs, ours]) => [
    name,
    ...keys.flatMap((key) => [
      figure(theirs[key]),
      figure(ours[key]),
      `${(ours[key] / theirs[key]).toFixed(2)}×`,
    ]),
  ])
  const means = keys.flatMap((key) => {
    const logs = results.map(([, theirs, ours]) => Math.log(ours[key] / theirs[key]))
    const mean = Math.exp(logs.reduce((a, b) => a + b) / logs.length)
    return ['', '', `${mean.toFixed(3)}×, ${verdict(mean <= (key === 'misses' ? 1.05 : 1))}`]
  })
  printTable(
    `${optimize.name} beside ${gltfpack.name}, geometry only (targets: 1× the bytes, 1.05× the misses)`,
    ['', 'Its gzipped bytes', 'Ours', 'Ratio', 'Its cache misses', 'Ours', 'Ratio'],
    [...rows, ['Geometric mean', ...means]],
  )
}

/** With a first-in, first-out cache, counted here so that neither command's own report is trusted. */
function missesPerTriangle(document: Document): number {
  let misses = 0
  let triangles = 0
  for (const mesh of document.getRoot().listMeshes()) {
    for (const primitive of mesh.listPrimitives().filter((each) => each.getMode() === 4)) {
      const indices = primitive.getIndices()!.getArray()!
      const cache = new Array<number>(CACHE_SIZE).fill(-1)
      for (const vertex of indices)
        if (!cache.includes(vertex)) cache[misses++ % CACHE_SIZE] = vertex
      triangles += indices.length / 3
    }
  }
  return misses / triangles
}
