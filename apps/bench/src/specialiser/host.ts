import { assertAgree } from '../comparison.js'
import { median, race, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { loadRun, writeApp } from './apps.js'

const DRIVER = `
  const meters = [create(), create(), create()]
  export function run() {
    for (const meter of meters) meter.total = meter.peak = 0
    for (let i = 0; i < 3e6; i++) meters[i % 3].record(i & 255)
    return meters.flatMap(({ total, peak }) => [total, peak])
  }`

const BY_HAND = `
  class Meter {
    total = 0
    peak = 0
    add(x) { this.total = (this.total + x) & 0xffff }
    record(x) { this.add(x); if (x > this.peak) this.peak = x }
  }
  const create = () => new Meter()`

const FROM_POLICIES = `
  import { template } from '@diecast/core'
  import { host, policy } from '@diecast/policies'
  import { concept } from '@diecast/traits'
  const summing = template(({ wrap }) => policy({
    name: 'summing',
    state: () => ({ total: 0 }),
    methods: { add(x) { this.total = wrap ? (this.total + x) & wrap : this.total + x } },
  }))
  const peaking = policy({
    name: 'peaking',
    requires: concept('Sum', { add: 'function' }),
    state: () => ({ peak: 0 }),
    methods: { record(x) { this.add(x); if (x > this.peak) this.peak = x } },
  })
  const create = host([summing({ wrap: 0xffff }), peaking])`

/** Three million calls of a method of one policy that calls a method of another. */
export async function measureHost(): Promise<void> {
  const load = (name: string, code: string): Promise<() => number[]> =>
    loadRun(writeApp(name, { 'main.js': code + DRIVER }), true)
  const contenders = [
    { name: 'A class written by hand', run: await load('class', BY_HAND) },
    { name: 'A host of two policies, with the plugin', run: await load('host', FROM_POLICIES) },
  ]
  assertAgree('host', contenders[1].run(), contenders[0].run(), 0)
  const times = (await race(contenders, 61)).map(({ warm }) => warm)
  const cost = speedUp(times[0], times[1])
  const verdicts = [
    '',
    `${cost.toFixed(2)} of the class's time, at most 1.10: ${verdict(cost <= 1.1)}`,
  ]
  printTable(
    'A host beside a class',
    ['', 'Warm ms', 'Target'],
    contenders.map(({ name }, i) => [name, figure(median(times[i])), verdicts[i]]),
  )
}
