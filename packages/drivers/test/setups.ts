import type { Clock, Gpio, I2c, Spi } from '@diecast/core'
import {
  hc595Model,
  ht16k33Model,
  ledModel,
  max7219Model,
  tm1637Model,
  type SimulatedBoard,
  type DisplayModel,
} from '@diecast/port-sim'
import {
  bitBangSpi,
  hc595,
  ht16k33,
  max7219,
  multiplexedHc595,
  multiplexedPins,
  staticPins,
  tm1637,
  type Wiring,
} from '../src/index.js'

export interface Setup {
  model(board: SimulatedBoard): DisplayModel
  wiring(port: { gpio: Gpio; i2c: I2c; spi: Spi; clock: Clock }): Wiring
  scans?: boolean
  dims?: boolean
}

export const SEGMENT_PINS = { a: 20, b: 21, c: 22, d: 23, e: 24, f: 25, g: 26 }
export const SPI_PINS = { clockPin: 13, dataPin: 11, selectPin: 10 }

const staticCircuit = (common: 'anode' | 'cathode', invertSegments: boolean) => {
  const pins = (segment: number) => [0, 1, 2, 3].map((digit) => 20 + 8 * digit + segment)
  const [a, b, c, d, e, f, g, dot] = [0, 1, 2, 3, 4, 5, 6, 7].map(pins)
  return { a, b, c, d, e, f, g, dot, common, invertSegments }
}
const both = [false, true]
const commons = ['cathode', 'anode'] as const
const dims = true
const scans = true

/** Four digits with dots, in every wiring. */
export const setups: Record<string, Setup> = {
  max7219: {
    model: (board) => max7219Model({ digits: 4 }, board),
    wiring: ({ spi }) => max7219({ digits: 4 }, spi),
    dims,
  },
  'max7219, bit-banged': {
    model: (board) => max7219Model({ digits: 4 }, board),
    wiring({ gpio }) {
      const spi = bitBangSpi(SPI_PINS, gpio)
      return { ...max7219({ digits: 4 }, spi), close: spi.close }
    },
    dims,
  },
  'max7219, across a chain': {
    model: (board) => max7219Model({ chips: 3, digitOrder: [17, 0, 7, 8] }, board),
    wiring: ({ spi }) => max7219({ chips: 3, digits: 4, digitOrder: [17, 0, 7, 8] }, spi),
    dims,
  },
  ht16k33: {
    model: (board) => ht16k33Model({ address: 0x73 }, board),
    wiring: ({ i2c }) => ht16k33({ address: 0x73 }, i2c),
    dims,
  },
  tm1637: {
    model: (board) => tm1637Model({ clockPin: 2, dataPin: 3, colon: false }, board),
    wiring: ({ gpio }) => tm1637({ clockPin: 2, dataPin: 3, colon: false }, gpio),
    dims,
  },
}

for (const common of commons) {
  for (const invertSegments of both) {
    const name = `common ${common}${invertSegments ? ', segments inverted' : ''}`
    const bare = staticCircuit(common, invertSegments)
    setups[`static pins, ${name}`] = {
      model: (board) => ledModel(bare, board),
      wiring: ({ gpio }) => staticPins(bare, gpio),
    }
    const chain = {
      digits: 4,
      common,
      invertSegments,
      segmentOrder: '.gfabcde',
      digitOrder: [3, 1, 2, 0],
    }
    setups[`hc595, ${name}`] = {
      model: (board) => hc595Model(chain, board),
      wiring: ({ spi }) => hc595(chain, spi),
    }

    for (const invertDigits of both) {
      const fullName = `${name}${invertDigits ? ', digits inverted' : ''}`
      const pair = {
        ...chain,
        invertDigits,
        nearest: invertSegments ? 'digits' : 'segments',
      } as const
      setups[`multiplexed hc595, ${fullName}`] = {
        model: (board) => hc595Model({ ...pair, multiplexed: true }, board),
        wiring: ({ spi, clock }) => multiplexedHc595(pair, spi, clock),
        ...{ dims, scans },
      }
      for (const resistors of ['segments', 'digits'] as const) {
        const grid = {
          ...SEGMENT_PINS,
          dot: 27,
          digitPins: [5, 6, 7, 8],
          common,
          invertSegments,
          invertDigits,
          resistors,
        }
        setups[`multiplexed pins, ${fullName}, resistors on ${resistors}`] = {
          model: (board) => ledModel(grid, board),
          wiring: ({ gpio, clock }) => multiplexedPins(grid, gpio, clock),
          ...{ dims, scans },
        }
      }
    }
  }
}

export { failure } from '../../core/test/failure.js'
