import { DiecastError, systemClock } from '@diecast/core'
import { createBoard, type Board, type Transport } from './firmata-io.js'

/** About ten seconds of pin writes at 57,600 baud. */
const MOST_WAITING = 20_000
/** A board that resets when its port opens speaks first, within this long. Another must be asked. */
const RESET_MILLISECONDS = 2500

/** The conversation with one board, and what has become of it. */
export class Link {
  readonly board: Board
  /** Settles once the board has described itself. */
  readonly ready: Promise<void>
  #failure?: DiecastError
  #closed?: DiecastError
  readonly #timeout: number
  readonly #lose: (message: string) => void
  readonly #name: string
  readonly #awaited: ((failure?: DiecastError) => void)[] = []

  constructor(
    transport: Transport,
    name: string,
    timeout: number,
    onLost: (error: DiecastError) => void,
  ) {
    const board = (this.board = createBoard(transport, Math.min(RESET_MILLISECONDS, timeout / 2)))
    board.setMaxListeners(0)
    let isReady = false
    const lose = (message: string, cause?: unknown): void => {
      if (this.#failure) return
      this.#end(new DiecastError('device-unavailable', message, { cause }))
      if (isReady && !this.#closed) onLost(this.#failure!)
    }
    this.#lose = lose
    this.#name = name
    this.#timeout = timeout
    const unplugged = (cause?: unknown): void => {
      const reason = cause instanceof Error ? ` (${cause.message})` : ''
      lose(`the board on ${name} is gone${reason}; plug it in, and open it again`, cause)
    }
    for (const event of ['close', 'disconnect', 'error']) board.on(event, unplugged)

    const silent = `nothing on ${name} answered as Firmata within ${timeout} ms; upload StandardFirmata to the board, and check the baud rate`
    const cancel = systemClock.after(timeout, () => lose(silent))
    this.ready = promised((settle) => this.#awaited.push(settle)).finally(cancel)
    board.once('ready', () => {
      isReady = true
      this.#awaited.shift()?.()
      board.on('reportversion', () => this.#awaited.shift()?.())
      // The firmware names itself only as it starts, and has then forgotten its pins.
      board.on('queryfirmware', () => lose(`the board on ${name} has restarted; open it again`))
    })
  }

  get isOpen(): boolean {
    return !this.#failure
  }

  /** Throws if the port is closed or the board is lost. */
  checkOpen(): void {
    const refusal = this.#closed ?? this.#failure
    if (refusal) throw refusal
  }

  /** Throws unless more can be sent. */
  check(): void {
    this.checkOpen()
    if (this.board.pending < MOST_WAITING) return
    throw new DiecastError(
      'write-failed',
      `${MOST_WAITING} messages are waiting for the serial line; write less often, or await flush()`,
    )
  }

  /** Calls back when the board has dealt with all that was sent before, or never can. */
  afterRoundTrip(callback: (failure?: DiecastError) => void): void {
    if (this.#failure) return callback(this.#failure)
    this.#awaited.push(callback)
    this.board.reportVersion(() => {})
  }

  /** A board that takes too long over it counts as lost. */
  flush(timeout = this.#timeout): Promise<void> {
    // No message takes 15 ms at 57,600 baud.
    const limit = timeout + 15 * this.board.pending
    const silent = `the board on ${this.#name} has stopped answering; reset it, and open it again`
    const cancel = systemClock.after(limit, () => this.#lose(silent))
    return promised((settle) => this.afterRoundTrip(settle)).finally(cancel)
  }

  /** Refuses more writes, and settles when those that are waiting have gone, or never can. */
  async close(): Promise<void> {
    this.#closed = new DiecastError('closed', 'this port has been closed')
    await this.flush().catch(() => {})
    this.#end(this.#closed)
  }

  #end(failure: DiecastError): void {
    this.#failure ??= failure
    clearTimeout(this.board.reportVersionTimeoutId)
    for (const callback of this.#awaited.splice(0)) callback(this.#failure)
  }
}

function promised(start: (settle: (failure?: DiecastError) => void) => void): Promise<void> {
  return new Promise((resolve, reject) =>
    start((failure) => (failure ? reject(failure) : resolve())),
  )
}
