import { execFileSync, spawn } from 'node:child_process'
import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Routines } from '../../../simd-native/src/load.js'

/** In the order of `napi_typedarray_type`. */
const CLASSES = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64'.split(' ')
const [NUMBER, OBJECT] = [-1, -2]

const numbers = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer)
const sized = (bytes: Uint8Array) => [numbers(bytes.length), bytes]

/** Named pipes, as only they can be read and written synchronously. */
function start([command, ...args]: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'diecast-stand-in-'))
  const [calls, answers, log] = ['calls', 'answers', 'log'].map((name) => join(folder, name))
  execFileSync('mkfifo', [calls, answers])
  const ends = [openSync(calls, 'r+'), openSync(answers, 'r+')]
  const [input, output] = [openSync(calls, 'w'), openSync(answers, 'r')]
  const stdio = [openSync(calls, 'r'), openSync(answers, 'w'), openSync(log, 'w')]
  const report = openSync(log, 'r')
  spawn(command, args, { stdio }).unref()
  for (const descriptor of [...ends, ...stdio]) closeSync(descriptor)
  rmSync(folder, { recursive: true })

  const read = (size: number) => {
    const bytes = new Uint8Array(size)
    for (let at = 0, got; at < size; at += got) {
      got = readSync(output, bytes, at, size - at, null)
      if (got === 0) throw new Error(`the addon crashed\n${readFileSync(report, 'utf8')}`)
    }
    return bytes
  }
  const number = () => new Float64Array(read(8).buffer)[0]
  const bytes = () => read(number())
  const write = (all: Buffer) => {
    for (let at = 0; at < all.length;) at += writeSync(input, all, at)
  }
  return { write, number, bytes, text: () => Buffer.from(bytes()).toString() }
}

/** For each buffer, the bytes that its views span, so that they overlap there as they do here. */
function regionsOf(views: ArrayBufferView[]) {
  return [...new Set(views.map(({ buffer }) => buffer))].map((buffer) => {
    const own = views.filter((view) => view.buffer === buffer)
    const from = Math.min(...own.map((view) => view.byteOffset)) & ~3
    const to = Math.max(...own.map((view) => view.byteOffset + view.byteLength))
    return { buffer, from, bytes: to > 0 ? new Uint8Array(buffer, from, to - from) : Buffer.of() }
  })
}

/** The addon's routines at one level, run by `command`: a program made with stand-in.c. */
export function remoteRoutines(command: string[], level: string): Routines {
  let host: ReturnType<typeof start> | undefined
  const call = (name: string, args: unknown[]) => {
    const { write, number, bytes, text } = (host ??= start(command))
    const regions = regionsOf(args.filter((each) => ArrayBuffer.isView(each)))
    const describe = (value: unknown) => {
      if (typeof value === 'number') return [NUMBER, value, 0, 0]
      if (!ArrayBuffer.isView(value) || value instanceof DataView) return [OBJECT, 0, 0, 0]
      const at = regions.findIndex(({ buffer }) => buffer === value.buffer)
      const type = CLASSES.indexOf(value.constructor.name.replace('Array', ''))
      return [type, at, value.byteOffset - regions[at].from, (value as Int8Array).length]
    }
    write(
      Buffer.concat([
        ...[level, name].flatMap((each) => sized(Buffer.from(each))),
        numbers(regions.length),
        ...regions.flatMap((region) => sized(region.bytes)),
        numbers(args.length, ...args.flatMap(describe)),
      ]),
    )
    for (const region of regions) region.bytes.set(bytes())
    const [code, message, type, value] = [text(), text(), number(), number()]
    if (code) throw Object.assign(new Error(message), { code })
    if (type !== OBJECT) return type === NUMBER ? value : undefined
    const property = () => {
      const [key, floats] = [text(), CLASSES[number()] === 'Float32']
      return [key, new (floats ? Float32Array : Uint32Array)(bytes().buffer)]
    }
    return Object.fromEntries(Array.from({ length: value }, property))
  }
  return new Proxy({} as Routines, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  })
}
