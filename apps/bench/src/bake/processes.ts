import { execFileSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROUNDS = 5
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`

export const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

export const BAKE = path('../../node_modules/@diecast/bake/dist/bin.js')

export interface Command {
  readonly name: string
  /** Node's arguments, to which the output's path is added. */
  readonly args: (input: string) => string[]
  /** What the output's JSON must hold, to show that the work was done. */
  readonly writes: string
}

/** Milliseconds and peak megabytes, in each round. */
export interface Runs {
  readonly times: number[]
  readonly peaks: number[]
}

export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), 'diecast-bench-'))
}

/** Whole processes on a million triangles, from start to exit, taking turns. */
export function raceProcesses(commands: readonly Command[]): Runs[] {
  const folder = temporaryFolder()
  const [input, output] = [join(folder, 'knot.glb'), join(folder, 'out.glb')]
  try {
    execFileSync(process.execPath, [path('write-model.js'), 'knot', input])
    const results = commands.map((): Runs => ({ times: [], peaks: [] }))
    for (let turn = 0; turn < ROUNDS * commands.length; turn++) {
      const index = turn % commands.length
      const args = ['--import', PRINT_PEAK, ...commands[index].args(input), output]
      rmSync(output, { force: true })
      const start = performance.now()
      const printed = execFileSync(process.execPath, args).toString()
      results[index].times.push(performance.now() - start)
      results[index].peaks.push(Number(printed.trim().split('\n').at(-1)) / 1024)
      assertWritten(output, commands[index])
    }
    return results
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Reads only the start of the file, to keep this process small. */
function assertWritten(file: string, { name, writes }: Command): void {
  const [start, descriptor] = [Buffer.alloc(4096), openSync(file, 'r')]
  readSync(descriptor, start)
  closeSync(descriptor)
  if (!start.includes(writes)) throw new Error(`the output of ${name} has no ${writes}`)
}
