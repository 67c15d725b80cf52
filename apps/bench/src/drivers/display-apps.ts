import { writeApp } from '../specialiser/apps.js'

/** Each chip's wiring, on a bus that the app finds as a global. */
export const WIRINGS = {
  max7219: 'max7219({ digits: 8 }, spi)',
  ht16k33: 'ht16k33({ digits: 4, address: 0x70 }, i2c)',
  tm1637: 'tm1637({ clockPin: 2, dataPin: 3 }, gpio)',
}

export type Chip = keyof typeof WIRINGS

type Files = (imports: string, wiring: string) => Record<string, string>

const inOneFile =
  (use: string): Files =>
  (imports, wiring) => ({
    'main.js': `${imports}\nconst display = sevenSegment(${wiring})\n${use}`,
  })

/** Programs that print with one argument. The globals `value` and `format` are known only at run time. */
export const PRINTING = {
  'a constant': inOneFile(`display.print('12:34')`),
  'a run-time value': inOneFile('display.print(value)'),
  'a wiring in a const': (imports, wiring) => ({
    'main.js': `${imports}
      const wiring = ${wiring}
      const display = sevenSegment(wiring)
      display.print(value)`,
  }),
  'an exported display': (imports, wiring) => ({
    'display.js': `${imports}\nexport const display = sevenSegment(${wiring})`,
    'greet.js': `import { display } from './display.js'\ndisplay.print('HI')`,
    'main.js': `import { display } from './display.js'\nimport './greet.js'\ndisplay.print(value)`,
  }),
} satisfies Record<string, Files>

export const PROGRAMS = {
  ...PRINTING,
  'run-time options': inOneFile('display.print(value, format)'),
  'every method': inOneFile('globalThis.shared = display\ndisplay.print(value)'),
}

export type Program = keyof typeof PROGRAMS

export function writeDisplayApp(chip: Chip, program: Program): string {
  const imports = `import { ${chip}, sevenSegment } from '@diecast/drivers'`
  const name = `display-${chip}-${program.replaceAll(' ', '-')}`
  return writeApp(name, PROGRAMS[program](imports, WIRINGS[chip]))
}
