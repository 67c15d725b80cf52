import { execFileSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { median, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'

const ROUNDS = 5
const TARGET = 5
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Milliseconds and peak megabytes. */
function runProcess(args: string[], output: string): [number, number] {
  rmSync(output, { force: true })
  const start = performance.now()
  const printed = execFileSync(process.execPath, ['--import', PRINT_PEAK, ...args, output])
  const milliseconds = performance.now() - start
  return [milliseconds, Number(printed.toString().trim().split('\n').at(-1)) / 1024]
}

/** Reads only the start of the file, to keep this process small. */
function assertTangents(file: string): void {
  const [start, descriptor] = [Buffer.alloc(4096), openSync(file, 'r')]
  readSync(descriptor, start)
  closeSync(descriptor)
  if (!start.includes('"TANGENT"')) throw new Error(`${file} has no tangents`)
}

/** Whole processes, from start to exit, taking turns. */
export function compareBake(): void {
  const folder = mkdtempSync(join(tmpdir(), 'diecast-bench-'))
  const [input, output] = [join(folder, 'knot.glb'), join(folder, 'out.glb')]
  const bake = [path('../../node_modules/@diecast/bake/dist/bin.js'), input]
  const commands = Object.entries({
    '`gltf-transform tangents`': [
      path('../../node_modules/@gltf-transform/cli/bin/cli.js'),
      'tangents',
      input,
    ],
    '`diecast-bake`': [...bake, '-o'],
    '`diecast-bake --backend wasm`': [...bake, '--backend', 'wasm', '-o'],
  })
  try {
    execFileSync(process.execPath, [path('bake-model.js'), input])
    const results = commands.map(() => ({ times: [] as number[], peaks: [] as number[] }))
    for (let turn = 0; turn < ROUNDS * commands.length; turn++) {
      const index = turn % commands.length
      const [milliseconds, peak] = runProcess(commands[index][1], output)
      assertTangents(output)
      results[index].times.push(milliseconds)
      results[index].peaks.push(peak)
    }
    const rows = results.map(({ times, peaks }, i) => {
      const ratio = speedUp(times, results[0].times)
      const met = ratio >= TARGET && median(peaks) < median(results[0].peaks)
      const outcome = i === 1 ? `, ${verdict(met)}` : ''
      return [
        commands[i][0],
        figure(median(times)),
        figure(median(peaks)),
        `${figure(ratio)}×${outcome}`,
      ]
    })
    printTable(
      `Tangents for a GLB of a million triangles, as a process (target ${TARGET}×, in less memory)`,
      ['', 'ms', 'Peak MB', 'Speed'],
      rows,
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}
