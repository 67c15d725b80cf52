import { resource, type Resource } from '@diecast/core'
import { toTerminal, type SimulatedBoard, type DisplayModel } from '@diecast/port-sim'

/** A terminal does not say when a key goes up, so each holds its pin low for a set time. */
export interface Key {
  readonly key: string
  readonly label: string
  readonly pin: number
  readonly milliseconds: number
}

/** Between the end of one press and the start of the next, so that each counts. */
const GAP = 40

/** Runs a simulated board in real time. In a pipe, it prints a line of text for each change. */
export function runLive(
  board: SimulatedBoard,
  model: DisplayModel,
  keys: readonly Key[],
): Resource {
  const { stdin, stdout } = process
  const started = performance.now()
  const catchUp = (): void =>
    board.clock.advance(Math.max(0, performance.now() - started - board.clock.now()))
  const quit = (): void => void process.emit('SIGINT')

  let freeAt = 0
  const onKeys = (text: string): void => {
    catchUp()
    for (const typed of text.toLowerCase()) {
      if (['q', '\x03', '\x04'].includes(typed)) return quit()
      const key = keys.find((each) => each.key === typed)
      const wait = Math.max(0, freeAt - board.clock.now())
      // A key that is held down repeats faster than its presses can be made.
      if (!key || wait > 1000) continue
      board.clock.after(wait, () => board.drive(key.pin, false))
      board.clock.after(wait + key.milliseconds, () => board.drive(key.pin, undefined))
      freeAt = board.clock.now() + wait + key.milliseconds + GAP
    }
  }

  const help = [...keys.map(({ label }) => label), 'q quit'].join(' · ')
  let shown = ''
  const draw = (): void => {
    catchUp()
    const color = stdout.isTTY && stdout.hasColors(256)
    const next = stdout.isTTY
      ? `\n${toTerminal(model.look(), { color })}\n\n${help}`.replaceAll('\n', '\x1b[K\n  ')
      : model.text()
    if (next !== shown) stdout.write(stdout.isTTY ? `\x1b[H${next}\x1b[J` : `${next}\n`)
    shown = next
  }

  const timer = setInterval(draw, 15)
  stdin.setRawMode?.(true)
  stdin.setEncoding('utf8').on('data', onKeys)
  // The reader of a pipe may leave first.
  stdout.on('error', quit)
  if (stdout.isTTY) {
    // The alternate screen, with no cursor. It is undone however the process ends.
    stdout.write('\x1b[?1049h\x1b[?25l')
    process.on('exit', () => stdout.write('\x1b[?25h\x1b[?1049l'))
  }
  return resource(() => {
    clearInterval(timer)
    stdin.setRawMode?.(false)
    stdin.destroy()
    board.close()
  })
}
