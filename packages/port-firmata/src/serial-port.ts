import { DiecastError } from '@diecast/core'
import type { Transport } from './firmata-io.js'

/** The ports that are on their way to being closed, by path. Each is locked until then. */
const closing = /* @__PURE__ */ new Map<string, Promise<void>>()

/** Closes a line once `drained` has settled. It never rejects. */
export type HangUp = (drained?: Promise<void>) => Promise<void>

/** Opens a serial port through the optional peer `serialport`. */
export async function openSerialPort(
  path: string,
  baudRate: number,
): Promise<[transport: Transport, hangUp: HangUp]> {
  const { SerialPort } = await import('serialport').catch((cause: unknown) => {
    throw new DiecastError(
      'device-unavailable',
      'to open a board by its path, install serialport',
      { cause },
    )
  })
  await closing.get(path)
  const port = new SerialPort({ path, baudRate, autoOpen: false })
  const cause = await new Promise<Error | null>((resolve) => port.open(resolve))
  let closed: Promise<void> | undefined
  const close = async (drained?: Promise<void>): Promise<void> => {
    await drained
    if (port.isOpen) await new Promise((resolve) => port.close(resolve))
    closing.delete(path)
  }
  const hangUp: HangUp = (drained) => {
    if (!closed) closing.set(path, (closed = close(drained)))
    return closed
  }
  if (!cause) return [port, hangUp]

  const others = (await SerialPort.list().catch(() => []))
    .filter(({ vendorId }) => vendorId)
    .map((each) => each.path)
  const mend = /permission|denied/i.test(cause.message)
    ? 'close any program that has it; on Linux, add yourself to the group dialout and log in again'
    : /lock|busy/i.test(cause.message)
      ? "close the program that has it, such as the Arduino IDE's monitor"
      : `plug the board in${others.length > 0 ? `, or try ${others.join(' or ')}` : ''}`
  throw new DiecastError('device-unavailable', `cannot open ${path} (${cause.message}); ${mend}`, {
    cause,
  })
}
