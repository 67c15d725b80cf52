/** After a longer gap, as in a hidden tab, the motion goes on from where it was. */
const LONGEST_STEP_SECONDS = 0.25

/** Time that passes only while it runs. It asks for a frame when the last is done, and else for none. */
export class Clock {
  seconds = 0
  #running = false
  #looping = false
  readonly #onFrame: () => Promise<void>

  constructor(onFrame: () => Promise<void>) {
    this.#onFrame = onFrame
  }

  run(running: boolean): void {
    this.#running = running
    if (running && !this.#looping) void this.#loop()
  }

  async #loop(): Promise<void> {
    this.#looping = true
    let last = await nextFrame()
    while (this.#running) {
      await this.#onFrame()
      const now = await nextFrame()
      if (this.#running) this.seconds += Math.min((now - last) / 1000, LONGEST_STEP_SECONDS)
      last = now
    }
    this.#looping = false
  }
}

function nextFrame(): Promise<number> {
  return new Promise((resolve) => requestAnimationFrame(resolve))
}
