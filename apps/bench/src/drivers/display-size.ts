import { getQuickJS } from 'quickjs-emscripten'
import { minified, writeApp } from '../specialiser/apps.js'
import { figure, printTable, verdict } from '../table.js'

export const DISPLAY_BUDGET = 2500

/** An app that prints on a MAX7219, through a bus that it finds as a global. */
export function writeDisplayApp(): string {
  return writeApp('display', {
    'main.js': `import { max7219, sevenSegment } from '@diecast/drivers'
      const display = sevenSegment(max7219({ digits: 8 }, spi))
      display.print('12:34')`,
  })
}

export interface EngineRun {
  readonly frames: number[][]
  /** What QuickJS holds for an empty context with the bus in it, and how much more for the app. */
  readonly baseBytes: number
  readonly appBytes: number
}

/** Runs a bundle twice: once to note its frames, and once, with a bus that keeps none, for its memory. */
export async function runInQuickJs(code: string): Promise<EngineRun> {
  const engine = await getQuickJS()
  const run = (write: string): EngineRun => {
    const context = engine.newContext()
    const evaluate = (text: string): unknown =>
      context
        .unwrapResult(context.evalCode(text, 'main.js', { type: 'global' }))
        .consume((handle): unknown => context.dump(handle))
    const used = (): number =>
      (
        context.runtime.computeMemoryUsage().consume((handle): unknown => context.dump(handle)) as {
          memory_used_size: number
        }
      ).memory_used_size
    try {
      evaluate(`var frames = [], spi = { write: ${write} }`)
      const baseBytes = used()
      evaluate(`${code};0`)
      return { baseBytes, appBytes: used() - baseBytes, frames: evaluate('frames') as number[][] }
    } finally {
      context.dispose()
    }
  }
  return { ...run('() => {}'), frames: run('(bytes) => frames.push([...bytes])').frames }
}

export async function measureDisplaySize(): Promise<void> {
  const theirs = writeApp('five-display', {
    'main.js': `import five from 'johnny-five'
      new five.Led.Digits({ pins: { data: 11, clock: 13, cs: 10 } }).print('12:34')`,
  })
  const peer = await minified(theirs, false, {
    platform: 'node',
    external: ['firmata', 'serialport', 'browser-serialport'],
  })
  const rows = [['johnny-five', figure(Buffer.byteLength(peer)), '', '']]
  let baseBytes = 0
  for (const specialised of [false, true]) {
    const code = await minified(writeDisplayApp(), specialised)
    const size = Buffer.byteLength(code)
    const run = await runInQuickJs(code)
    baseBytes = run.baseBytes
    const outcome = `${figure(DISPLAY_BUDGET)}: ${verdict(size <= DISPLAY_BUDGET)}`
    rows.push([
      `Diecast, ${specialised ? 'with' : 'without'} the plugin`,
      figure(size),
      specialised ? outcome : '',
      figure(run.appBytes),
    ])
  }
  printTable(
    'A display on a MAX7219, port aside, minified by esbuild',
    ['', 'Bytes', 'Target', `Bytes in QuickJS, over its own ${figure(baseBytes)}`],
    rows,
  )
}
