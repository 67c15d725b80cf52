import type { Components } from './component.js'

export const enums: Components = {
  'a numeric enum': {
    lib: `import { dumpState } from './heavy'
      export enum Level { Debug, Info, Warn, Error }
      export const createLogger = template((threshold: Level) => ({
        debug(message: string) { if (threshold <= Level.Debug) log(message, dumpState('DEAD')) },
        warn(message: string) { if (threshold <= Level.Warn) log('warning', message) },
      }))`,
    caller: `import { createLogger, Level } from './lib'
      const logger = createLogger(Level.Warn)`,
    byHand: `const logger = { debug(message: string) {}, warn(message: string) { log('warning', message) } }`,
    use: `logger.debug('hidden'); logger.warn('shown')`,
  },

  "a numeric enum's names": {
    lib: `import { toKelvin } from './heavy'
      export enum Unit { Celsius = 1, Kelvin }
      export const thermometer = template(({ unit }: { unit: Unit }) => (degrees: number) =>
        \`\${unit === Unit.Kelvin ? toKelvin(degrees, 'DEAD') : degrees} \${Unit[unit]}\`)`,
    caller: `import { thermometer, Unit } from './lib'
      const show = thermometer({ unit: Unit.Celsius })`,
    byHand: 'const show = (degrees: number) => `${degrees} Celsius`',
    use: `log(show(log(21)))`,
  },

  'a string enum in a switch, through a barrel': {
    files: {
      'format.ts': `export enum Format { Csv = 'csv', Tsv = 'tsv', Excel = 'xlsx' }`,
      'index.ts': `export * from './format'; export * from './lib'`,
    },
    lib: `import { Format } from './format'
      import { workbook } from './heavy'
      export const exportRows = template((options: { format: Format }, rows: string[][]) => {
        switch (options.format) {
          case Format.Excel: return workbook(rows, 'DEAD')
          case Format.Tsv: return rows.map((row) => row.join('\\t'))
          case Format.Csv: return rows.map((row) => row.join(','))
          default: { const unknown: never = options.format; throw new Error('Unknown format ' + unknown) }
        }
      })`,
    caller: `import { exportRows, Format } from './index'
      const download = (rows: string[][]) => exportRows({ format: Format.Csv }, rows)`,
    byHand: `const download = (rows: string[][]) => rows.map((row) => row.join(','))`,
    use: `log(download(log([['a', 'b']])))`,
  },

  'a const enum': {
    lib: `import { bicubic } from './heavy'
      export const enum Filter { Nearest, Linear, Cubic }
      export const sampler = template((filter: Filter) => (row: number[], x: number) => {
        if (filter === Filter.Nearest) return row[Math.round(x)]
        if (filter === Filter.Cubic) return bicubic(row, x, 'DEAD')
        const i = Math.floor(x)
        return row[i] + (row[i + 1] - row[i]) * (x - i)
      })`,
    caller: `import { Filter, sampler } from './lib'
      const sample = sampler(Filter.Linear)`,
    byHand: `const sample = (row: number[], x: number) => {
        const i = Math.floor(x)
        return row[i] + (row[i + 1] - row[i]) * (x - i)
      }`,
    use: `log(sample(log([0, 10]), 0.25))`,
  },

  'bit flags': {
    lib: `import { transliterate } from './heavy'
      export enum Clean { None = 0, Trim = 1 << 0, Lower = 1 << 1, Ascii = 1 << 2, All = Trim | Lower | Ascii }
      const has = (flags: Clean, flag: Clean) => (flags & flag) === flag
      export const cleaner = template((flags: Clean) => (text: string) => {
        if (flags & Clean.Trim) text = text.trim()
        if (has(flags, Clean.Ascii)) text = transliterate(text, 'DEAD')
        if (has(flags, Clean.Lower)) text = text.toLowerCase()
        return text
      })`,
    caller: `import { Clean, cleaner } from './lib'
      const clean = cleaner(Clean.All & ~Clean.Ascii)`,
    byHand: `const clean = (text: string) => { text = text.trim(); text = text.toLowerCase(); return text }`,
    use: `log(clean(log(' Hi ')))`,
  },
}
