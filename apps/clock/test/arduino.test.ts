import type * as Firmata from '@diecast/port-firmata'
import { expect, it, onTestFinished, vi } from 'vitest'
import { emulatedUno } from '../../../packages/port-firmata/test/uno.js'
import { arduino } from '../src/products/arduino.js'

const bench = vi.hoisted(() => ({}) as { transport: Firmata.Transport; port: Firmata.FirmataPort })

vi.mock('@diecast/port-firmata', async (original) => {
  const { openFirmata } = await original<typeof Firmata>()
  return {
    openFirmata: async ({ onLost }: Firmata.FirmataConfig) =>
      (bench.port = await openFirmata({ transport: bench.transport, timeout: 50_000, onLost })),
  }
})

/** An idle clock, whose timers run only when told to. */
async function start() {
  const uno = emulatedUno()
  bench.transport = uno.transport
  // The port's timeouts check `performance.now()` when their timer fires.
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'],
  })
  onTestFinished(() => void (uno.stop(), vi.useRealTimers()))
  const errors: string[] = []
  const { port } = await arduino((error) => errors.push((error as Error).message))
  await bench.port.flush()
  return { uno, port, errors }
}

it('reports a board that is unplugged while idle', async () => {
  const { uno, errors } = await start()
  uno.transport.emit('close', { disconnected: true })
  expect(errors).toEqual([expect.stringContaining('is gone')])
})

it.each([false, true])('reports a silent board within 5 s (closing: %s)', async (closing) => {
  const { uno, port, errors } = await start()
  uno.stop()
  if (closing) port.close()
  await vi.advanceTimersByTimeAsync(5000)
  expect(errors).toEqual([expect.stringContaining('stopped answering')])
})

it('closes on a sound board with no error and no timer left', async () => {
  const { port, errors } = await start()
  port.close()
  await bench.port.closed
  expect([errors, vi.getTimerCount()]).toEqual([[], 0])
})
