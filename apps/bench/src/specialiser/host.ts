import { assertAgree } from '../comparison.js'
import { median, race, speedUp, type Contender } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { loadRun, writeApp } from './apps.js'

const CALLING = `
  const meters = [create(), create(), create()]
  export function run() {
    for (const meter of meters) meter.total = meter.peak = 0
    for (let i = 0; i < 3e6; i++) meters[i % 3].record(i & 255)
    return meters.flatMap(({ total, peak }) => [total, peak])
  }`

// The instances are kept for a while, or the engine would not make them at all.
const MAKING = `
  const meters = new Array(1024)
  export function run() {
    for (let i = 0; i < 1e6; i++) (meters[i & 1023] = create()).record(i & 255)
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

/** Each call is of a method of one policy that calls a method of another. */
export async function measureHost(): Promise<void> {
  const rows: string[][] = []
  for (const [work, driver] of [
    ['Three million calls', CALLING],
    ['A million instances, each called once', MAKING],
  ]) {
    const load = async (name: string, code: string): Promise<Contender> => ({
      name,
      run: await loadRun<number[]>(writeApp(name, { 'main.js': code + driver }), true),
    })
    const contenders = [await load('class', BY_HAND), await load('host', FROM_POLICIES)]
    assertAgree('host', contenders[1].run() as number[], contenders[0].run() as number[], 0)
    const times = (await race(contenders, 61)).map(({ warm }) => warm)
    const cost = speedUp(times[0], times[1])
    rows.push([
      work,
      ...times.map((each) => figure(median(each))),
      `${cost.toFixed(2)} of the class's time, at most 1.10: ${verdict(cost <= 1.1)}`,
    ])
  }
  printTable(
    'A host of two policies, with the plugin, beside a class',
    ['', 'Class, warm ms', 'Host', 'Target'],
    rows,
  )
}
