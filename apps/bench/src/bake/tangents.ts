import { median, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { BAKE, path, raceProcesses } from './processes.js'

const TARGET = 5

export function compareBake(): void {
  const peer = path('../../node_modules/@gltf-transform/cli/bin/cli.js')
  const commands = Object.entries({
    '`gltf-transform tangents`': (input: string) => [peer, 'tangents', input],
    '`diecast-bake`': (input: string) => [BAKE, input, '-o'],
    '`diecast-bake --backend wasm`': (input: string) => [BAKE, input, '--backend', 'wasm', '-o'],
  }).map(([name, args]) => ({ name, args, writes: '"TANGENT"' }))
  const results = raceProcesses(commands)
  const rows = results.map(({ times, peaks }, i) => {
    const ratio = speedUp(times, results[0].times)
    const met = ratio >= TARGET && median(peaks) < median(results[0].peaks)
    const outcome = i === 1 ? `, ${verdict(met)}` : ''
    const speed = `${figure(ratio)}×${outcome}`
    return [commands[i].name, figure(median(times)), figure(median(peaks)), speed]
  })
  printTable(
    `Tangents for a GLB of a million triangles, as a process (target ${TARGET}×, in less memory)`,
    ['', 'ms', 'Peak MB', 'Speed'],
    rows,
  )
}
