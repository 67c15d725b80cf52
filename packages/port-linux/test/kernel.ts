import { simulatedBoard } from '@diecast/port-sim'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

const koffi: typeof import('koffi') = createRequire(import.meta.url)('koffi')

export const folder = mkdtempSync(join(tmpdir(), 'diecast-linux-'))
afterAll(() => rmSync(folder, { recursive: true }))

let library: ReturnType<typeof koffi.load> | undefined
let listener: (json: string) => number = () => 0

/** kernel.c, compiled. It takes the C library's place for the port. */
export function kernelLibrary() {
  if (library) return library
  execFileSync('cc', [
    '-shared',
    '-fPIC',
    '-Wall',
    '-Werror',
    '-o',
    join(folder, 'kernel.so'),
    fileURLToPath(new URL('kernel.c', import.meta.url)),
  ])
  library = koffi.load(join(folder, 'kernel.so'))
  const Listener = koffi.pointer(koffi.proto('int Listener(const char *json)'))
  library.func('void set_listener(Listener *listener)')(
    koffi.register((json: string) => listener(json), Listener),
  )
  return library
}

export interface Call {
  call: string
  fd: number
  [detail: string]: number | string
}

/** Device files whose system calls act on a simulated board. `fail` may give a call an errno. */
export function fakeDevices(fail: (call: Call) => number | undefined = () => undefined) {
  const board = simulatedBoard()
  const sendEdge = kernelLibrary().func('void send_edge(int events, int rising)')
  const lines = new Map<number, Call>()
  const addresses = new Map<number, number>()
  const calls: Call[] = []
  const source = Symbol()

  const set = ({ pin, openDrain }: Call, value: unknown) =>
    board.drive(Number(pin), value && openDrain ? undefined : Boolean(value), source)
  board.onChange((pin, level = false, before = false) => {
    for (const line of lines.values())
      if (line.pin === pin && line.edges && level !== before) sendEdge(line.events, Number(level))
  })

  const handlers: Record<string, (call: Call, line: Call) => unknown> = {
    request(call) {
      if (call.output) set(call, call.value)
      else
        board.pull(Number(call.pin), call.pullUp ? true : call.pullDown ? false : undefined, source)
      lines.set(call.fd, call)
    },
    set: ({ value }, line) => set(line, value),
    get: (_, line) => Number(board.level(Number(line.pin)) ?? 0),
    // Closing alone leaves an output driven, as some chips do.
    input: (_, line) => board.drive(Number(line.pin), undefined, source),
    close: ({ fd }, line) => (lines.delete(fd), board.pull(Number(line.pin), undefined, source)),
    address: ({ fd, value }) => addresses.set(fd, Number(value)),
    mode: ({ fd }) => addresses.delete(fd),
    write({ fd, hex }) {
      const bytes = Buffer.from(String(hex), 'hex')
      if (addresses.has(fd)) board.i2c.write(addresses.get(fd)!, bytes)
      else board.spi.write(bytes)
    },
  }
  listener = (json) => {
    const call: Call = JSON.parse(json)
    calls.push(call)
    const errno = fail(call)
    if (errno) return -errno
    const result = handlers[call.call]?.(call, lines.get(call.fd)!)
    return typeof result === 'number' ? result : 0
  }

  const path = join(folder, 'device')
  writeFileSync(path, '')
  return { board, calls, lines, path }
}
