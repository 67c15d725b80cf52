import { DiecastError, resource, staticAssert, type ErrorCode, type Resource } from '@diecast/core'
import { closeSync, openSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { ARCHITECTURES } from './kernel/abi.js'

/** A class of character device, and how its usual faults are mended. */
export interface DeviceKind {
  readonly name: string
  /** The start of its files' names. */
  readonly prefix: string
  /** The group that may use it on most boards. */
  readonly group: string
  readonly ifMissing: string
}

export interface Device extends Resource {
  /** Runs system calls on it. A failure becomes the error that `explain` gives for its errno. */
  use<Result>(work: (fd: number) => Result, explain?: Explain): Result
}

export type Explain = (errno: string | undefined) => [code: ErrorCode, message: string] | undefined

export function openDevice(path: string, kind: DeviceKind): Device {
  staticAssert(
    process.platform === 'linux' && ARCHITECTURES.includes(process.arch),
    `${kind.name} needs Linux on ${ARCHITECTURES.join(', ')}, not ${process.platform} on ${process.arch}; try @diecast/port-sim`,
    'device-unavailable',
  )
  const attempt = <Result>(
    work: () => Result,
    explain: Explain | undefined,
    otherwise: ErrorCode,
  ): Result => {
    try {
      return work()
    } catch (cause) {
      const { code: errno, message } = cause as NodeJS.ErrnoException
      const [code, text] = explain?.(errno) ??
        explainAny(errno, path, kind) ?? [otherwise, `${path}: ${message}`]
      throw new DiecastError(code, text, { cause })
    }
  }

  let fd: number | undefined = attempt(() => openSync(path, 'r+'), undefined, 'device-unavailable')
  return {
    use(work, explain) {
      const open = fd
      if (open === undefined) throw new DiecastError('closed', `${path} has been closed`)
      return attempt(() => work(open), explain, 'write-failed')
    },
    ...resource(() => {
      closeSync(fd!)
      fd = undefined
    }),
  }
}

/** Runs the first calls on a device, and closes it if they fail. */
export function setUp<Result>(
  device: Device,
  work: (fd: number) => Result,
  explain?: Explain,
): Result {
  try {
    return device.use(work, explain)
  } catch (error) {
    device.close()
    throw error
  }
}

function explainAny(
  errno: string | undefined,
  path: string,
  kind: DeviceKind,
): ReturnType<Explain> {
  const mends: Record<string, (() => string) | undefined> = {
    ENOENT: () => `there is no ${path}; ${alternatives(path, kind) ?? kind.ifMissing}`,
    EACCES: () =>
      `you may not use ${path}; run "sudo usermod -aG ${kind.group} $USER", and log in again`,
    EPERM: () => `you may not use ${path}; in a container, pass it in with --device`,
    ENOTTY: () => `${path} is not ${kind.name}; those are named /dev/${kind.prefix}…`,
    ENODEV: () => `${path} has gone; plug it in, and open it again`,
  }
  const message = mends[errno ?? '']?.()
  return message === undefined ? undefined : ['device-unavailable', message]
}

function alternatives(path: string, { prefix }: DeviceKind): string | undefined {
  try {
    const names = readdirSync(dirname(path)).filter(
      (name) => name.startsWith(prefix) && name !== basename(path),
    )
    return names.length > 0
      ? `try ${names.map((name) => join(dirname(path), name)).join(' or ')}`
      : undefined
  } catch {
    return undefined
  }
}
