import koffi from 'koffi'
import { getSystemErrorName } from 'node:util'

type Call = (...args: unknown[]) => number | bigint

let libc: Record<'ioctl' | 'read' | 'write' | 'close', Call> | undefined

/** On first use, as importing must do no work. `null` finds the C library, whichever it is. */
function load(): NonNullable<typeof libc> {
  const library = koffi.load(null)
  return {
    ioctl: library.func('int ioctl(int fd, unsigned long request, ...)') as Call,
    read: library.func('long read(int fd, void *bytes, size_t count)') as Call,
    write: library.func('long write(int fd, const void *bytes, size_t count)') as Call,
    close: library.func('int close(int fd)') as Call,
  }
}

/** Throws an error with a `code` such as `EBUSY`, as Node's own calls do. */
function call(name: keyof NonNullable<typeof libc>, ...args: unknown[]): number {
  libc ??= load()
  for (;;) {
    const result = Number(libc[name](...args))
    if (result >= 0) return result
    const code = getSystemErrorName(-koffi.errno())
    if (code !== 'EINTR') throw Object.assign(new Error(`${name} failed with ${code}`), { code })
  }
}

export function ioctl(fd: number, request: number, argument: Uint8Array | number): void {
  call('ioctl', fd, request, typeof argument === 'number' ? 'unsigned long' : 'void *', argument)
}

export function read(fd: number, bytes: Uint8Array): number {
  return call('read', fd, bytes, bytes.length)
}

/** One system call, which a bus turns into one message. */
export function write(fd: number, bytes: Uint8Array): void {
  const count = call('write', fd, bytes, bytes.length)
  if (count < bytes.length) throw new Error(`only ${count} of ${bytes.length} bytes were sent`)
}

/** For a descriptor that the kernel made, of which Node knows nothing. */
export function close(fd: number): void {
  call('close', fd)
}

/** Calls back from the event loop while there is something to read, until the result is called. */
export function whenReadable(fd: number, callback: () => void): () => void {
  const handle = koffi.node.poll(fd, { readable: true }, callback)
  return () => handle.close()
}
