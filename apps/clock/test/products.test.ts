import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, it, onTestFinished, vi } from 'vitest'

const bundleOf = (product: string) =>
  fileURLToPath(new URL(`../dist/${product}.js`, import.meta.url))

it.each([
  ['terminal', ['port-sim', 'tm1637']],
  ['arduino', ['max7219', 'port-firmata']],
  ['linux', ['ht16k33', 'port-linux']],
])("%s's bundle holds no other chip or port", (product, own) => {
  // The bundler heads each module's code with its path, and each specialised copy has its name.
  const names = readFileSync(bundleOf(product), 'utf8').match(
    /max7219|ht16k33|tm1637|hc595|(static|multiplexed).?pins|port-(sim|firmata|linux)(?=\/dist)|koffi|serialport/gi,
  )
  const libraries: Record<string, string> = { koffi: 'port-linux', serialport: 'port-firmata' }
  const found = new Set(names!.map((name) => libraries[name.toLowerCase()] ?? name.toLowerCase()))
  expect([...found].sort()).toEqual(own)
})

it('the terminal product runs live, takes keys, and quits', async () => {
  const child = spawn(process.execPath, [bundleOf('terminal')])
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.on('data', (text) => (output += text))
  const sees = (pattern: RegExp) => vi.waitFor(() => expect(output).toMatch(pattern), 20_000)
  await sees(/^[ \d]\d:\d\d$/m)
  child.stdin.write('m ')
  await sees(/^ 0:00\n(.*\n)* 1:\d\d$/m)
  child.stdin.write('z')
  await sees(/ [1-9]:\d\d\n 0:00\n$/)
  child.stdin.write('q')
  expect(await once(child, 'exit')).toEqual([0, null])
})

it.each([
  ['arduino', { CLOCK_PATH: '/no/such/port' }, 'cannot open /no/such/port'],
  [
    'linux',
    { CLOCK_GPIO: '/no/such/chip' },
    process.platform === 'linux' ? 'there is no /no/such/chip' : 'needs Linux',
  ],
])('%s says in one line that its hardware is missing', (product, env, text) => {
  const { status, stderr } = spawnSync(process.execPath, [bundleOf(product)], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  })
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(text)]])
})
