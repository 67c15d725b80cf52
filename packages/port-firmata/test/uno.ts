import { simulatedBoard } from '@diecast/port-sim'
import * as avr from 'avr8js'
import { EventEmitter } from 'node:events'
import { firmware } from './firmware.js'

const HERTZ = 16e6
const program = firmware()

/** An emulated Uno that runs the real firmware, with its pins wired to a simulated board. */
export function emulatedUno({ highPinsFirst = false } = {}) {
  const board = simulatedBoard()
  const cpu = new avr.CPU(program, 2048)
  for (const config of [avr.timer0Config, avr.timer1Config, avr.timer2Config])
    new avr.AVRTimer(cpu, config)
  new avr.AVRADC(cpu, avr.adcConfig)
  const keepTime = () =>
    board.clock.stall(Math.max(0, (1000 * cpu.cycles) / HERTZ - board.clock.now()))

  // Pins of one port change together. A model sees them one by one, so tests try both orders.
  for (const [config, first, count] of [
    [avr.portDConfig, 0, 8],
    [avr.portBConfig, 8, 6],
    [avr.portCConfig, 14, 6],
  ] as const) {
    const port = new avr.AVRIOPort(cpu, config)
    const bits = Array.from({ length: count }, (_, i) => (highPinsFirst ? count - 1 - i : i))
    port.addListener(() => {
      keepTime()
      for (const bit of bits) {
        const state = port.pinState(bit)
        const driven =
          state === avr.PinState.High ? true : state === avr.PinState.Low ? false : undefined
        if (state === avr.PinState.InputPullUp) board.pull(first + bit, true, cpu)
        board.drive(first + bit, driven, cpu)
        if (state !== avr.PinState.InputPullUp) board.pull(first + bit, undefined, cpu)
      }
    })
    board.onChange(
      (pin, level) =>
        pin >= first && pin < first + count && port.setPin(pin - first, level ?? false),
    )
  }

  const twi = new avr.AVRTWI(cpu, avr.twiConfig, HERTZ)
  let message: number[] = []
  twi.eventHandler = {
    start: () => twi.completeStart(),
    connectToSlave: (address) => ((message = [address]), twi.completeConnect(true)),
    writeByte: (byte) => (message.push(byte), twi.completeWrite(true)),
    readByte: () => twi.completeRead(0xff),
    stop: () => (
      board.i2c.write(message[0], Uint8Array.from(message.slice(1))),
      twi.completeStop()
    ),
  }

  const usart = new avr.AVRUSART(cpu, avr.usart0Config, HERTZ)
  // avr8js forgets a received byte if a control register is written before it is read. A chip does not.
  for (const register of [avr.usart0Config.UCSRA, avr.usart0Config.UCSRB]) {
    const write = cpu.writeHooks[register]
    cpu.writeHooks[register] = (...args) => {
      const received = cpu.data[avr.usart0Config.UCSRA] & 0x80
      const handled = write(...args)
      if (received) cpu.setInterruptFlag(usart['RXC'])
      return handled
    }
  }
  const waiting: (number | (() => void))[] = []
  const transport = Object.assign(new EventEmitter(), {
    sent: 0,
    write(bytes: Uint8Array, written: () => void) {
      transport.sent += bytes.length
      waiting.push(...bytes, written)
    },
  })
  const answered: number[] = []
  usart.onByteTransmit = (byte) => answered.push(byte)

  let next = setImmediate(function run() {
    for (const end = cpu.cycles + HERTZ / 200; cpu.cycles < end;) {
      avr.avrInstruction(cpu)
      cpu.tick()
      if (waiting.length === 0 || usart.rxBusy || !usart.rxEnable) continue
      const item = waiting.shift()!
      if (typeof item === 'number') usart.writeByte(item)
      else item()
    }
    keepTime()
    next = setImmediate(run)
    if (answered.length > 0) transport.emit('data', Buffer.from(answered.splice(0)))
  })
  return { board, transport, cpu, stop: () => clearImmediate(next) }
}
