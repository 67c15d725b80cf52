import type { Components } from './component.js'

export const functions: Components = {
  'a private helper with early returns': {
    lib: `import { intlFormat } from './heavy'
      interface Options { locale?: string; compact?: boolean; digits: number }
      function needsIntl(options: Options) {
        if (options.compact) return true
        if (options.locale === undefined) return false
        return !options.locale.startsWith('en')
      }
      export const formatter = template((options: Options) => (value: number) =>
        needsIntl(options) ? intlFormat(value, 'DEAD') : value.toFixed(options.digits))`,
    caller: `import { formatter } from './lib'
      const format = formatter({ locale: 'en-GB', digits: 1 })`,
    byHand: `const format = (value: number) => value.toFixed(1)`,
    use: `log(format(log(2.25)))`,
  },

  'a helper with run-time arguments, in a file that does not import Diecast': {
    files: {
      'frame.ts': `import { crc32 } from './heavy'
        export function checksum(kind: string, bytes: number[]) {
          if (kind === 'crc32') return crc32(bytes, 'DEAD')
          let sum = 0
          for (const byte of bytes) sum = (sum + byte) & 255
          return sum
        }`,
    },
    lib: `import { checksum } from './frame'
      export const protocol = template((spec: { start: number; checksum: string }) => ({
        encode: (bytes: number[]) => [spec.start, ...bytes, checksum(spec.checksum, bytes)],
        verify: (frame: number[]) => checksum(spec.checksum, frame.slice(1, -1)) === frame.at(-1),
      }))`,
    caller: `import { protocol } from './lib'
      const link = protocol({ start: 126, checksum: 'sum' })`,
    byHand: `function checksum(bytes: number[]) {
        let sum = 0
        for (const byte of bytes) sum = (sum + byte) & 255
        return sum
      }
      const link = {
        encode: (bytes: number[]) => [126, ...bytes, checksum(bytes)],
        verify: (frame: number[]) => checksum(frame.slice(1, -1)) === frame.at(-1),
      }`,
    use: `log(link.verify(log(link.encode(log([200, 100])))))`,
  },

  'a helper that fills in defaults': {
    lib: `import { slugifyUnicode } from './heavy'
      export function resolveOptions({ separator = '-', unicode = false, ...rest }: Record<string, any> = {}) {
        return { separator, unicode, maxLength: rest.maxLength ?? 80 }
      }
      export const slugger = template((given?: object) => {
        const options = resolveOptions(given)
        return (title: string) => {
          const words = options.unicode ? slugifyUnicode(title, 'DEAD') : title.toLowerCase().split(' ')
          return words.join(options.separator).slice(0, options.maxLength)
        }
      })`,
    caller: `import { slugger } from './lib'
      const slug = slugger({ maxLength: 8 })`,
    byHand: `const slug = (title: string) => title.toLowerCase().split(' ').join('-').slice(0, 8)`,
    use: `log(slug(log('Hello Big World')))`,
  },

  'a recursive helper over a schema': {
    lib: `import { isEmail } from './heavy'
      type Schema = { type: 'number' } | { type: 'email' } | { type: 'optional' | 'array'; of: Schema }
      function check(schema: Schema, value: any): boolean {
        switch (schema.type) {
          case 'number': return typeof value === 'number'
          case 'email': return isEmail(value, 'DEAD')
          case 'optional': return value === undefined || check(schema.of, value)
          case 'array': return Array.isArray(value) && value.every((item) => check(schema.of, item))
        }
      }
      export const validator = template((schema: Schema) => (value: unknown) => check(schema, value))`,
    caller: `import { validator } from './lib'
      const valid = validator({ type: 'optional', of: { type: 'array', of: { type: 'number' } } })`,
    byHand: `const valid = (value: unknown) =>
        value === undefined || (Array.isArray(value) && value.every((item) => typeof item === 'number'))`,
    use: `log(valid(log([1])), valid(log(['a'])), valid(log(undefined)))`,
  },

  'local closures': {
    lib: `import { highlight } from './heavy'
      export const viewer = template((config: { plugins: string[]; indent: number }) => {
        const enabled = (name: string) => config.plugins.includes(name)
        const pad = (line: string) => ' '.repeat(config.indent) + line
        function show(line: string, index: number) {
          if (enabled('syntax')) line = highlight(line, 'DEAD')
          return enabled('numbers') ? index + pad(line) : pad(line)
        }
        return (text: string) => text.split(';').map(show)
      })`,
    caller: `import { viewer } from './lib'
      const view = viewer({ plugins: ['numbers'], indent: 2 })`,
    byHand: `function show(line: string, index: number) { return index + ('  ' + line) }
      const view = (text: string) => text.split(';').map(show)`,
    use: `log(view(log('a;b')))`,
  },

  'a helper that returns a closure, beside run-time state': {
    lib: `import { spring } from './heavy'
      function easing(name: string) {
        if (name === 'spring') return (t: number) => spring(t, 'DEAD')
        return (t: number) => t * t
      }
      export const tween = template((config: { ease: string; frames: number }, to: number) => {
        const ease = easing(config.ease)
        let frame = 0
        return { next: () => to * ease(++frame / config.frames), reset() { frame = 0 } }
      })`,
    caller: `import { tween } from './lib'
      const fade = tween({ ease: 'quad', frames: 4 }, log(16))`,
    byHand: `const ease = (t: number) => t * t
      function tween(to: number) {
        let frame = 0
        return { next: () => to * ease(++frame / 4), reset() { frame = 0 } }
      }
      const fade = tween(log(16))`,
    use: `log(fade.next(), fade.next()); fade.reset(); log(fade.next())`,
  },

  "one template's result as the next one's config": {
    lib: `import { dither } from './heavy'
      export const pixelFormat = template((bits: number, channels: number) => ({
        stride: (bits / 8) * channels,
        lossy: bits < 8,
      }))
      export const rowSize = template((format: { stride: number; lossy: boolean }) => (width: number) =>
        format.lossy ? dither(width, 'DEAD') : width * format.stride)`,
    caller: `import { pixelFormat, rowSize } from './lib'
      const rgba = pixelFormat(8, 4)
      const bytesFor = rowSize(rgba)`,
    byHand: `const bytesFor = (width: number) => width * 4`,
    use: `log(bytesFor(log(10)))`,
  },

  "a template's result with methods, as a policy": {
    lib: `import { encrypt } from './heavy'
      export const namespaced = template((name: string, secret = false) => ({
        secret,
        key: (id: string) => name + '/' + id,
      }))
      export const store = template((keys: ReturnType<typeof namespaced>, map: Map<string, string>) => ({
        put(id: string, value: string) { map.set(keys.key(id), keys.secret ? encrypt(value, 'DEAD') : value) },
      }))`,
    caller: `import { namespaced, store } from './lib'
      const map = new Map()
      const users = store(namespaced('users'), map)`,
    byHand: `const store = (map: Map<string, string>) => ({ put(id: string, value: string) { map.set('users/' + id, value) } })
      const map = new Map()
      const users = store(map)`,
    use: `users.put(log('1'), 'Ada'); log([...map])`,
  },
}
