import { expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'

const external = ['firmata-io', 'koffi', 'serialport']
const SEGMENTS = 'a: 0, b: 1, c: 2, d: 3, e: 4, f: 5'

function programOf(port: string, call: string) {
  const name = /^\w+/.exec(call)![0]
  return writeProgram(
    `port-options/${Buffer.from(call).toString('base64url')}`,
    `import { ${name} } from '@diecast/port-${port}'
    const { board } = globalThis
    export const made = await ${call}`,
  )
}

it.each([
  ['linux', "openGpio({ pth: '/dev/gpiochip1' })", "no option 'pth'; the nearest is 'path'"],
  ['linux', 'openI2c({ path: 1 })', 'path is 1; it must be a string'],
  ['linux', "openI2c('/no/such/bus')", 'takes its options as an object'],
  ['linux', 'openSpi({ mode: 4 })', 'mode is 4; it must be 0 or 1 or 2 or 3'],
  ['linux', 'openSpi({ hertz: 0.5 })', 'hertz is 0.5'],
  [
    'firmata',
    "openFirmata({ path: '/no/such/port', baudrate: 9600 })",
    "the nearest is 'baudRate'",
  ],
  ['firmata', "openFirmata({ path: '/no/such/port', timeout: 0 })", 'cannot wait for 0 ms'],
  ['firmata', "openFirmata({ path: '/no/such/port', onLost: 'log' })", 'a function as onLost'],
  ['firmata', 'openFirmata({})', 'or else { transport }'],
  ['sim', 'max7219Model({ digit: 4 }, board)', "the nearest is 'digits'"],
  ['sim', 'max7219Model({ digitOrder: [8] }, board)', 'digitOrder has 8'],
  ['sim', "ht16k33Model({ colon: 'yes' }, board)", "colon is 'yes'; it must be a boolean"],
  ['sim', 'tm1637Model({ clockPin: 2 }, board)', 'dataPin is missing'],
  ['sim', "hc595Model({ common: 'Anode' }, board)", "it must be 'cathode' or 'anode'"],
  ['sim', 'hc595Model({ digits: 2.5 }, board)', 'digits is 2.5'],
  ['sim', `ledModel({ ${SEGMENTS} }, board)`, 'g is missing'],
  ['sim', `ledModel({ ${SEGMENTS}, g: [-1] }, board)`, 'g has -1'],
  ['sim', 'toTerminal(board, { colour: true })', "the nearest is 'color'"],
])('%s: %s is refused when it runs, or fails the build', async (port, call, text) => {
  const path = programOf(port, call)
  await expect(import(path)).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(text),
  })
  await expect(bundle(path, true, { external })).rejects.toThrow(text)
})

it.each([
  ['linux', 'openGpio()'],
  ['linux', "openI2c({ path: '/dev/i2c-2' })"],
  ['linux', 'openSpi({ hertz: 500_000, mode: 3 })'],
  ['firmata', "openFirmata({ path: '/dev/ttyACM0', timeout: 2000 })"],
  ['firmata', "openFirmata({ path: '/dev/ttyACM0', onLost: (error) => console.log(error) })"],
  ['firmata', 'openFirmata({ transport: board })'],
  ['sim', 'max7219Model({ chips: 2 }, board)'],
  ['sim', 'ht16k33Model({}, board)'],
  ['sim', 'tm1637Model({ clockPin: 2, dataPin: 3, digitOrder: [1, 0] }, board)'],
  ['sim', 'hc595Model({ multiplexed: true, interval: 2 }, board)'],
  ['sim', `ledModel({ ${SEGMENTS}, g: 6, digitPins: [7, 8], interval: 2 }, board)`],
  ['sim', 'toTerminal(board, { color: true })'],
])('%s: with the plugin, %s is bundled without the checks', async (port, call) => {
  const path = programOf(port, call)
  const checks = /the nearest is|it must be a whole number, |as a baud rate/
  expect(await bundle(path, false, { external })).toMatch(checks)
  expect(await bundle(path, true, { external })).not.toMatch(checks)
})
