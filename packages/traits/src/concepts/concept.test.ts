import { expect, it } from 'vitest'
import { assertConcept, concept } from '../index.js'

const Named = concept('Named', { name: 'string' })
const Port = concept('Port', { write: 'function', pins: 'object' }, Named)

it('accepts a value with every member, its own or inherited', () => {
  class Serial {
    name = 'serial'
    pins = []
    write() {}
  }
  expect(() => assertConcept(Port, new Serial())).not.toThrow()
})

it('lists all that is missing or of the wrong kind, refined members included', () => {
  expect(() => assertConcept(Port, { write: 5, pins: null }, 'the bus')).toThrow(
    expect.objectContaining({
      code: 'unmet-concept',
      message:
        'the bus does not meet the concept Port: name (string) is missing; ' +
        'write is of type number, not function; pins (object) is missing',
    }),
  )
  expect(() => assertConcept(Named, undefined)).toThrow('the value does not meet')
})

it('refuses a concept that nothing could meet', () => {
  expect(() => concept('Odd', { name: 'number' }, Named)).toThrow('both string and number')
  expect(() => concept('Odd', { name: 'text' } as never)).toThrow("Odd.name is 'text'")
})
