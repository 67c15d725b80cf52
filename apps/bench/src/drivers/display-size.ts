import { getQuickJS } from 'quickjs-emscripten'
import { minified, writeApp } from '../specialiser/apps.js'
import { figure, printTable, verdict } from '../table.js'
import { PROGRAMS, WIRINGS, writeDisplayApp, type Chip, type Program } from './display-apps.js'

export const DISPLAY_BUDGET = 2500

/** A call of a port's method: its name, and then its arguments. */
export type PortCall = [method: string, ...args: unknown[]]

/** The globals of an app. Each port hands what it is asked to do to `note`. */
const GLOBALS = `value = 1234, format = {},
  spi = { write: (bytes) => note('spi', [...bytes]) },
  i2c = { write: (address, bytes) => note('i2c', address, [...bytes]) },
  gpio = {
    output: (pin, options) => (note('output', pin, options), { write: (high) => note('write', pin, high) }),
    input() {},
    pause: (microseconds) => note('pause', microseconds),
  }`

export interface EngineRun {
  readonly calls: PortCall[]
  /** What QuickJS holds for an empty context with the ports in it, and how much more for the app. */
  readonly baseBytes: number
  readonly appBytes: number
}

/** Runs a bundle twice: once to note its calls, and once, with ports that keep none, for its memory. */
export async function runInQuickJs(code: string): Promise<EngineRun> {
  const engine = await getQuickJS()
  const run = (note: string): EngineRun => {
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
      evaluate(`var calls = [], note = ${note}, ${GLOBALS}`)
      const baseBytes = used()
      evaluate(`${code};0`)
      return { baseBytes, appBytes: used() - baseBytes, calls: evaluate('calls') as PortCall[] }
    } finally {
      context.dispose()
    }
  }
  return { ...run('() => {}'), calls: run('(...call) => calls.push(call)').calls }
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
  console.log(
    `\nWith johnny-five, printing on a MAX7219 takes ${figure(Buffer.byteLength(peer))} bytes.`,
  )

  const chips = Object.keys(WIRINGS) as Chip[]
  const bundle = async (program: Program, specialised: boolean): Promise<string[]> => {
    const bundles: string[] = []
    for (const chip of chips)
      bundles.push(await minified(writeDisplayApp(chip, program), specialised))
    return bundles
  }
  const sizes: string[][] = []
  for (const program of Object.keys(PROGRAMS) as Program[]) {
    const bytes = (await bundle(program, true)).map((code) => Buffer.byteLength(code))
    const outcome = `${figure(DISPLAY_BUDGET)}: ${verdict(Math.max(...bytes) <= DISPLAY_BUDGET)}`
    sizes.push([`With ${program}`, ...bytes.map(figure), program === 'every method' ? '' : outcome])
  }
  const plain = await bundle('a constant', false)
  sizes.push(['Without the plugin', ...plain.map((code) => figure(Buffer.byteLength(code))), ''])
  printTable(
    'Bytes to print on a display, port aside, minified by esbuild',
    ['', ...chips, 'Target'],
    sizes,
  )

  const without = await Promise.all(plain.map(runInQuickJs))
  const specialised = await Promise.all((await bundle('a constant', true)).map(runInQuickJs))
  printTable(
    `Bytes of memory in QuickJS, over its own ${figure(without[0].baseBytes)}`,
    ['', ...chips],
    [
      ['With the plugin', ...specialised.map(({ appBytes }) => figure(appBytes))],
      ['Without the plugin', ...without.map(({ appBytes }) => figure(appBytes))],
    ],
  )
}
