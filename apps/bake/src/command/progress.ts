import { describeFailure, describeSuccess, type Failure, type Success } from './report.js'
import type { Terminal } from './terminal.js'

/** Prints the reports in the order of the inputs, in whatever order they come. */
export class Progress {
  readonly #files: (Success | Failure)[] = []
  readonly #count: number
  readonly #json: boolean
  readonly #terminal: Terminal
  #printed = 0

  constructor(count: number, json: boolean, terminal: Terminal) {
    this.#count = count
    this.#json = json
    this.#terminal = terminal
  }

  add(job: number, report: Success | Failure): void {
    this.#files[job] = report
    while (this.#files[this.#printed]) this.#print(this.#files[this.#printed++])
  }

  /** Prints the total, and returns the exit code. */
  finish(): number {
    const files = this.#files
    const baked = files.filter((report) => !('error' in report)).length
    if (this.#json) this.#terminal.log(JSON.stringify({ files }, null, 2))
    else if (this.#count > 1) this.#terminal.log(`Baked ${baked} of ${this.#count}.`)
    return baked < this.#count ? 1 : 0
  }

  #print(report: Success | Failure): void {
    const place = this.#count > 1 ? `[${this.#printed}/${this.#count}] ` : ''
    if ('error' in report) this.#terminal.error(describeFailure(report, place))
    else if (!this.#json) this.#terminal.log(describeSuccess(report, place))
    else if (place) this.#terminal.error(describeSuccess(report, place).split('\n')[0])
  }
}
