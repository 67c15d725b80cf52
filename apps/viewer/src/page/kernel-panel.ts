import type { BackendName } from '../deform/backends.js'
import type { Deformer } from '../deform/deformer.js'
import type { Timing, Timings } from '../deform/timing.js'
import { byId, element } from './dom.js'
import { highlighted } from './highlight.js'

/** Each stands in for the next. */
const BACKENDS: readonly BackendName[] = ['scalar', 'wasm', 'webgpu']

/** A row for each backend, which shows its time and chooses it. */
export function createKernelPanel(onChoose: (backend: string) => void): void {
  const rows = BACKENDS.map((value) =>
    element(
      'label',
      { 'data-backend': value },
      element('input', { type: 'radio', name: 'kernel', value }),
      element('span', {}, value),
      element('span', { class: 'bar' }),
      element('span', { class: 'time' }),
    ),
  )
  byId('times').append(...rows)
  byId('times').addEventListener('input', ({ target }) =>
    onChoose((target as HTMLInputElement).value),
  )
}

export function showKernel(deformer: Deformer | undefined): void {
  byId('kernel').hidden = !deformer
  if (!deformer) return
  const [kernel, shared] = deformer.sources
  byId('kernel-count').textContent = deformer.vertexCount.toLocaleString('en')
  byId('kernel-source').replaceChildren(...highlighted(kernel))
  byId('shared-source').replaceChildren(...highlighted(shared))
}

/** With no timings, they are being measured. */
export function showTimings(timings: Timings | undefined, wanted: BackendName): void {
  const times = BACKENDS.map((name) => millisecondsOf(timings?.[name]))
  const slowest = Math.max(...times.map((time) => time ?? 0))
  const canRun = (k: number): boolean => !timings || times[k] !== undefined
  const inUse = BACKENDS.findLastIndex((_, k) => k <= BACKENDS.indexOf(wanted) && canRun(k))

  byId('times').ariaBusy = String(!timings)
  byId('times')
    .querySelectorAll('label')
    .forEach((row, k) => {
      const timing = timings?.[BACKENDS[k]]
      const time = times[k]
      Object.assign(row.querySelector('input')!, { checked: k === inUse, disabled: !canRun(k) })
      row.title = timing && 'obstacle' in timing ? timing.obstacle : ''
      row.querySelector<HTMLElement>('.bar')!.style.width = `${time ? (100 * time) / slowest : 0}%`
      row.querySelector('.time')!.textContent = time
        ? duration(time)
        : timings
          ? 'unavailable'
          : '…'
    })
  byId('gain').textContent = timings ? gainOf(times) : 'measuring…'
}

function millisecondsOf(timing: Timing | undefined): number | undefined {
  return timing && 'milliseconds' in timing ? timing.milliseconds : undefined
}

function duration(milliseconds: number): string {
  return `${milliseconds < 10 ? milliseconds.toPrecision(2) : Math.round(milliseconds)} ms`
}

/** The fastest backend beside the first. */
function gainOf(times: readonly (number | undefined)[]): string {
  const least = Math.min(...times.map((time) => time ?? Infinity))
  const fastest = times.indexOf(least)
  if (fastest < 1 || !times[0]) return ''
  return `${(times[0] / least).toFixed(1)}× as fast on ${BACKENDS[fastest]}`
}
