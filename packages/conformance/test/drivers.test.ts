import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'

const PRELUDE = `
  import * as drivers from '@diecast/drivers'
  const pin = { write() {}, read: () => true, watch() {}, close() {} }
  const gpio = { output: () => pin, input: () => pin }, bus = { write() {} }, clock = { now: () => 0, after() {} }
`
const SEGMENTS = 'a: 101, b: 102, c: 103, d: 104, e: 105, f: 106, g: 107'

const run = (input: string, ...flags: string[]) =>
  spawnSync(process.execPath, [...flags, '--input-type=module'], { input, encoding: 'utf8' })

it.each([
  [
    `multiplexedPins({ ${SEGMENTS}, digitPins: [9, 103] }, gpio)`,
    'pin 103 is both c and digitPins[1]',
  ],
  [`multiplexedPins({ ${SEGMENTS}, digitPins: [] }, gpio)`, 'use staticPins'],
  [`multiplexedPins({ ${SEGMENTS}, digitPins: [1, 2, 3], colon: true }, gpio)`, 'set dot'],
  [`staticPins({ ${SEGMENTS}, dot: 101 }, gpio)`, 'pin 101 is both a and dot'],
  [`staticPins({ ${SEGMENTS}, dot: [1, 2] }, gpio)`, 'one for every digit'],
  ['staticPins({ a: 1 }, gpio)', 'a pin for segment b'],
  ['tm1637({ clockPin: 2, dataPin: 2 }, gpio)', 'pin 2 is both clockPin and dataPin'],
  ['tm1637({ clockPin: 2, dataPin: 3, digits: 7 }, gpio)', 'at most 6'],
  [
    'tm1637({ clockPin: 2, dataPin: 3, digits: 6, digitOrder: [3, 2, 1, 6, 5, 4] }, gpio)',
    'from 0 to 5',
  ],
  ['max7219({ digits: 9 }, bus)', 'set chips to 2'],
  ['max7219({ digit: 4 }, bus)', "the nearest is 'digits'"],
  ['ht16k33({ digits: 9 }, bus)', 'at most 8'],
  ['ht16k33({ address: 0xe0 }, bus)', 'address is 0xe0'],
  ['ht16k33({ digitOrder: [0, 1, 2, 3] }, bus)', 'row 2 is the colon'],
  ['multiplexedHc595({ digits: 9 }, bus)', 'at most 8'],
  ["hc595({ segmentOrder: 'abcdefg' }, bus)", 'once'],
  ['bitBangSpi({ clockPin: 1, dataPin: 2, selectPin: 1 }, gpio)', 'pin 1 is both'],
  ['button({ pin: 1.5 }, gpio, clock)', 'pin is 1.5'],
  ['button({ pin: 1, debounce: -1 }, gpio, clock)', 'debounce is -1'],
  ["sevenSegment(drivers.max7219({}, bus), { glyphs: { x: 'abg' } })", "such as glyph('abg')"],
])('%s fails the build with the plugin, and at construction without it', async (call, message) => {
  const entry = writeProgram('drivers/wrong', `${PRELUDE} drivers.${call}`)
  await expect(bundle(entry, true)).rejects.toThrow(message)
  expect(run(await bundle(entry, false)).stderr.split('[DiecastError]: ')[1]).toContain(message)
})

it.each([
  'max7219({}, gpio)',
  'ht16k33({}, null)',
  'tm1637({ clockPin: 2, dataPin: 3 }, bus)',
  'button({ pin: 1 }, gpio, Date)',
])('%s names what its port lacks', async (call) => {
  const { stderr } = run(
    await bundle(writeProgram('drivers/port', `${PRELUDE} drivers.${call}`), false),
  )
  expect(stderr).toMatch(/\[DiecastError\]: \w+ does not meet the concept \w+: .*\(function\)/)
})

const multiplexed = [
  `multiplexedPins({ ${SEGMENTS}, dot: 108, digitPins: [201, 202, 203, 204], common: 'anode' }, gpio)`,
  `multiplexedPins({ ${SEGMENTS}, dot: 108, digitPins: [201, 202, 203], resistors: 'digits', colon: true }, { ...gpio, batch: (writes) => writes() })`,
  'multiplexedHc595({}, bus)',
  'multiplexedHc595({}, drivers.bitBangSpi({ clockPin: 1, dataPin: 2, selectPin: 3 }, gpio))',
]

it.each(multiplexed)('a refresh of %s allocates nothing', async (wiring) => {
  const entry = writeProgram(
    'drivers/refresh',
    `${PRELUDE} import { getHeapStatistics } from 'node:v8'
    const display = drivers.sevenSegment(drivers.${wiring})
    display.print('1.234')
    display.brightness(0.7)
    const growth = (work) => {
      gc()
      const before = getHeapStatistics().used_heap_size
      for (let i = 0; i < 200000; i++) work()
      return (getHeapStatistics().used_heap_size - before) / 200000
    }
    growth(display.refresh)
    console.log(JSON.stringify([growth(display.refresh), growth(() => ({}))]))`,
  )
  for (const specialised of [false, true]) {
    // With no compiler, which could hide an allocation, and with room for all that is allocated.
    const { stdout } = run(
      await bundle(entry, specialised),
      '--jitless',
      '--expose-gc',
      '--min-semi-space-size=32',
    )
    const [ours, oneObject] = JSON.parse(stdout)
    expect([ours < 1, oneObject > 8]).toEqual([true, true])
  }
})

it('a specialised refresh has its pin numbers as literals, and no config is left', async () => {
  const entry = writeProgram(
    'drivers/literals',
    // On a port that is out of sight, as the plugin folds one that ignores the pin numbers.
    `import * as drivers from '@diecast/drivers'
    drivers.sevenSegment(drivers.${multiplexed[0]}).refresh()`,
  )
  const [general, specialised] = [await bundle(entry, false), await bundle(entry, true)]
  const traces = /digitPins|invertDigits|anode|resistors|bySegment|interval|the nearest is/g
  expect(general).toMatch(traces)
  expect(specialised.match(traces)).toBeNull()
  expect(specialised).toContain('[201,202,203,204,101,102,103,104,105,106,107,108]')
})
