import { DiecastError } from '@diecast/core'
import type { Transport } from './firmata-io.js'

/** Opens a serial port through the optional peer `serialport`. */
export async function openSerialPort(
  path: string,
  baudRate: number,
): Promise<[transport: Transport, close: () => void]> {
  const { SerialPort } = await import('serialport').catch((cause: unknown) => {
    throw new DiecastError(
      'device-unavailable',
      'to open a board by its path, install serialport',
      { cause },
    )
  })
  const port = new SerialPort({ path, baudRate, autoOpen: false })
  const cause = await new Promise<Error | null>((resolve) => port.open(resolve))
  if (!cause) return [port, () => port.isOpen && port.close(() => {})]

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
