import { byId } from '../page/dom.js'
import { showKernel, showTimings } from '../page/kernel-panel.js'
import type { BackendName } from './backends.js'
import { Clock } from './clock.js'
import type { Deformer } from './deformer.js'
import type { Timings } from './timing.js'

/** Times a deformer's kernel, and then plays it, unless it is paused. */
export class Playback {
  #deformer?: Deformer
  #backend: BackendName = 'wasm'
  #timings?: Timings
  #measuring = new AbortController()
  #paused: boolean
  readonly #clock: Clock
  readonly #button = byId('play')

  constructor(onFrame: () => Promise<void>) {
    this.#clock = new Clock(onFrame)
    const lessMotion = matchMedia('(prefers-reduced-motion: reduce)')
    this.#paused = lessMotion.matches
    lessMotion.addEventListener('change', ({ matches }) => matches && this.pause())
    this.#button.addEventListener('click', () => this.pause(!this.#paused))
    byId('measure').addEventListener('click', () => void this.#measure())
  }

  get seconds(): number {
    return this.#clock.seconds
  }

  show(deformer: Deformer | undefined, backend: BackendName): void {
    this.#backend = backend
    if (deformer === this.#deformer) return this.#update()
    this.#deformer = deformer
    showKernel(deformer)
    void this.#measure()
  }

  pause(paused = true): void {
    this.#paused = paused
    this.#update()
  }

  async #measure(): Promise<void> {
    this.#measuring.abort()
    const { signal } = (this.#measuring = new AbortController())
    this.#timings = undefined
    this.#update()
    const timings = await this.#deformer?.measure(signal)
    if (signal.aborted) return
    this.#timings = timings
    this.#update()
  }

  #update(): void {
    // It stands still while it is timed, as drawing would share the processor and the GPU.
    this.#clock.run(this.#timings !== undefined && !this.#paused)
    this.#button.hidden = !this.#deformer
    this.#button.textContent = this.#paused ? 'Play' : 'Pause'
    if (this.#deformer) showTimings(this.#timings, this.#backend)
  }
}
