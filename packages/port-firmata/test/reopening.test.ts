import { expect, it, onTestFinished, vi } from 'vitest'
import { openFirmata } from '../src/index.js'
import { emulatedUno } from './uno.js'

const line = vi.hoisted(() => ({ locked: false, mute: () => {} }))

// As a real one, it is locked until some time after it is told to close.
vi.mock('serialport', () => ({
  SerialPort: Object.assign(
    function () {
      const { transport, stop } = emulatedUno()
      onTestFinished(stop)
      const port = Object.assign(transport, {
        isOpen: false,
        open(done: (error: Error | null) => void) {
          if (line.locked) return done(new Error('Cannot lock port'))
          line.locked = port.isOpen = true
          line.mute = stop
          done(null)
        },
        close(done: () => void) {
          port.isOpen = false
          stop()
          setTimeout(() => ((line.locked = false), done()), 50)
        },
      })
      return port
    },
    { list: async () => [] },
  ),
}))

const open = () => openFirmata({ path: '/dev/uno', timeout: 50_000 })

it('opens a path again straight after closing it or losing its board', async () => {
  const first = await open()
  await expect(open()).rejects.toThrow('Cannot lock port')
  first.close()
  const second = await open()
  line.mute()
  await expect(second.flush(20)).rejects.toThrow('stopped answering')
  const third = await open()
  third.close()
  expect(line.locked).toBe(true)
  await third.closed
  expect(line.locked).toBe(false)
})
