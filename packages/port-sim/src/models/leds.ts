import { constexpr, template } from '@diecast/core'
import type { Fields } from '@diecast/policies'
import { reportFault, type SimulatedBoard } from '../board/board.js'
import { afterglow } from './afterglow.js'
import { checkWhole, readCircuit } from './circuit.js'
import {
  modelOf,
  segmentsWhere,
  upTo,
  withColonForDots,
  type Look,
  type DisplayModel,
} from './model.js'

/** How LEDs hang on their lines. */
export interface LedPolarity {
  /** The default is `cathode`. */
  readonly common?: 'cathode' | 'anode'
  /** Whether a transistor turns those lines over. */
  readonly invertSegments?: boolean
  readonly invertDigits?: boolean
}

type Pins = number | readonly number[]

/** The pins of bare LEDs. With `digitPins` a segment has one; without, one a digit, from the left. */
export interface LedCircuit
  extends LedPolarity, Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g', Pins>> {
  readonly dot?: Pins
  readonly digitPins?: readonly number[]
  /** It is a fault for two lit LEDs to share a resistor. The default is `segments`. */
  readonly resistors?: 'segments' | 'digits'
  /** Whether the dot pin lights a colon after the second digit, and no dots. */
  readonly colon?: boolean
}

/** Those of `LedPolarity`, and a driver's `interval`, so that its config can be passed as it is. */
export const LED_FIELDS = /* @__PURE__ */ constexpr(() => ({
  common: { oneOf: ['cathode', 'anode'] as const },
  invertSegments: false,
  invertDigits: false,
  interval: 1,
}))()

const resolve = /* @__PURE__ */ constexpr((circuit: LedCircuit) => {
  const pinField = (key: string): Fields[string] =>
    Array.isArray(circuit?.[key as 'a']) ? [Number] : Number
  const given = readCircuit(
    'ledModel',
    circuit,
    {
      ...Object.fromEntries([...'abcdefg'].map((key) => [key, pinField(key)])),
      ...LED_FIELDS,
      resistors: { oneOf: ['segments', 'digits'] },
      colon: false,
    },
    { dot: pinField('dot'), digitPins: [Number] },
  )
  const { a, b, c, d, e, f, g, dot, digitPins } = given
  checkWhole({ a, b, c, d, e, f, g, dot, digitPins }, 0)
  return given
})

type Level = boolean | undefined

/** Whether current flows through an LED. `digitLine` is `'rail'` if its common end is on the supply. */
export function conducts(
  polarity: LedPolarity,
  segmentLine: Level,
  digitLine: Level | 'rail',
): boolean {
  if (segmentLine === undefined || digitLine === undefined) return false
  const commonAnode = polarity.common === 'anode'
  const ownEnd = polarity.invertSegments ? !segmentLine : segmentLine
  const commonEnd =
    digitLine === 'rail' ? commonAnode : polarity.invertDigits ? !digitLine : digitLine
  const [anode, cathode] = commonAnode ? [commonEnd, ownEnd] : [ownEnd, commonEnd]
  return anode && !cathode
}

/** Bare LEDs on the board's pins. If they are multiplexed, let 50 ms pass before you look. */
export function ledModel(circuit: LedCircuit, board: SimulatedBoard): DisplayModel {
  return checkAndAttach(circuit, board)
}

const checkAndAttach = /* @__PURE__ */ template(
  (circuit: LedCircuit, board: SimulatedBoard): DisplayModel => attach(resolve(circuit), board),
)

function attach(circuit: ReturnType<typeof resolve>, board: SimulatedBoard): DisplayModel {
  const { digitPins, resistors } = circuit
  const pinsOf = (segment: string): readonly number[] =>
    [circuit[(segment === '.' ? 'dot' : segment) as 'a'] ?? []].flat()
  const litNow = (): string[] =>
    upTo((digitPins ?? pinsOf('a')).length).map((digit) =>
      segmentsWhere((segment) => {
        const segmentLine = board.level(pinsOf(segment)[digitPins ? 0 : digit])
        return conducts(circuit, segmentLine, digitPins ? board.level(digitPins[digit]) : 'rail')
      }),
    )

  let look = (): Look => ({ segments: litNow(), brightness: 1 })
  if (digitPins) {
    const eye = afterglow(
      board.clock,
      resistors === 'segments' ? digitPins.length : 7 + pinsOf('.').length,
      litNow,
    )
    look = () => eye.look()
    board.onChange(() => {
      eye.note()
      const lit = litNow()
      const shared =
        resistors === 'digits' ? lit.some(({ length }) => length > 1) : /(.).*\1/.test(lit.join(''))
      if (shared) reportFault(board, `two lit LEDs share a resistor on the ${resistors}`)
    })
  }
  return modelOf(
    () => (circuit.colon ? withColonForDots(look()) : look()),
    () => {},
  )
}
