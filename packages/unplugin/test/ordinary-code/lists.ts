import type { Components } from './component.js'

export const lists: Components = {
  forEach: {
    lib: `import { checkIban } from './heavy'
      export const form = template((fields: { name: string; kind: string }[]) => (data: Record<string, string>) => {
        const errors: string[] = []
        fields.forEach(({ name, kind }) => {
          if (kind === 'iban') errors.push(checkIban(data[name], 'DEAD'))
          else if (!data[name]) errors.push(name + ' is required')
        })
        return errors
      })`,
    caller: `import { form } from './lib'
      const check = form([{ name: 'city', kind: 'text' }, { name: 'street', kind: 'text' }])`,
    byHand: `const check = (data: Record<string, string>) => {
        const errors: string[] = []
        if (!data.city) errors.push('city is required')
        if (!data.street) errors.push('street is required')
        return errors
      }`,
    use: `log(check(log({ city: 'Oslo' })))`,
  },

  'filter and map': {
    lib: `import { formatDate } from './heavy'
      interface Column { key: string; type: 'text' | 'date'; hidden?: boolean }
      export const table = template((columns: Column[]) => {
        const visible = columns.filter((column) => !column.hidden)
        return {
          header: visible.map((column) => column.key.toUpperCase()).join(' | '),
          row: (record: any) =>
            visible.map(({ key, type }) => (type === 'date' ? formatDate(record[key], 'DEAD') : record[key])).join(' | '),
        }
      })`,
    caller: `import { table } from './lib'
      const people = table([{ key: 'name', type: 'text' }, { key: 'born', type: 'date', hidden: true }, { key: 'town', type: 'text' }])`,
    byHand: `const people = { header: 'NAME | TOWN', row: (record: any) => [record.name, record.town].join(' | ') }`,
    use: `log(people.header, people.row(log({ name: 'Ada', born: 1815, town: 'London' })))`,
  },

  'reduce to a constant': {
    lib: `import { packBig } from './heavy'
      export const packer = template((widths: number[]) => {
        const total = widths.reduce((sum, width) => sum + width, 0)
        if (total > 32) return (values: number[]) => packBig(values, 'DEAD')
        return (values: number[]) => widths.reduce((word, width, i) => (word << width) | values[i], 0)
      })`,
    caller: `import { packer } from './lib'
      const rgb565 = packer([5, 6, 5])`,
    byHand: `const rgb565 = (values: number[]) => (((values[0] << 6) | values[1]) << 5) | values[2]`,
    use: `log(rgb565(log([31, 0, 1])))`,
  },

  'reduce over steps, with a run-time value': {
    lib: `import { lowPass } from './heavy'
      type Step = { op: 'gain' | 'offset' | 'filter'; by: number }
      export const chain = template((steps: Step[], sample: number) =>
        steps.reduce((value, step) =>
          step.op === 'gain' ? value * step.by : step.op === 'offset' ? value + step.by : lowPass(value, 'DEAD'), sample))`,
    caller: `import { chain } from './lib'
      const calibrate = (raw: number) => chain([{ op: 'offset', by: -3 }, { op: 'gain', by: 2 }], raw)`,
    byHand: `const calibrate = (raw: number) => (raw - 3) * 2`,
    use: `log(calibrate(log(10)))`,
  },

  find: {
    lib: `import { shapeArabic } from './heavy'
      const LANGUAGES = [
        { code: 'ar', rtl: true, quotes: '«»' },
        { code: 'de', rtl: false, quotes: '<>' },
        { code: 'en', rtl: false, quotes: '""' },
      ]
      export const quoter = template((code: string) => {
        const language = LANGUAGES.find((each) => each.code === code)
        if (!language) throw new Error('No such language: ' + code)
        return (text: string) => language.quotes[0] + (language.rtl ? shapeArabic(text, 'DEAD') : text) + language.quotes[1]
      })`,
    caller: `import { quoter } from './lib'
      const quote = quoter('de')`,
    byHand: `const quote = (text: string) => '<' + text + '>'`,
    use: `log(quote(log('ja')))`,
  },

  'some and every': {
    lib: `import { compilePatterns } from './heavy'
      export const matcher = template((routes: string[]) => {
        staticAssert(routes.every((route) => route.startsWith('/')), 'a route starts with a slash')
        if (routes.some((route) => route.includes(':'))) return compilePatterns(routes, 'DEAD')
        return (path: string) => routes.some((route) => route === path)
      })`,
    caller: `import { matcher } from './lib'
      const known = matcher(['/', '/about'])`,
    byHand: `const known = (path: string) => path === '/' || path === '/about'`,
    use: `log(known(log('/about')), known(log('/shop')))`,
  },

  'Object.entries': {
    lib: `import { parseDuration } from './heavy'
      export const environment = template((schema: Record<string, 'number' | 'flag' | 'duration'>, env: Record<string, string>) => {
        const result: Record<string, unknown> = {}
        for (const [name, type] of Object.entries(schema)) {
          const text = env[name.toUpperCase()]
          result[name] = type === 'duration' ? parseDuration(text, 'DEAD') : type === 'flag' ? text === '1' : Number(text)
        }
        return result
      })`,
    caller: `import { environment } from './lib'
      const load = (env: Record<string, string>) => environment({ port: 'number', debug: 'flag' }, env)`,
    byHand: `const load = (env: Record<string, string>) => {
        const result: Record<string, unknown> = {}
        result.port = Number(env.PORT)
        result.debug = env.DEBUG === '1'
        return result
      }`,
    use: `log(load(log({ PORT: '80', DEBUG: '1' })))`,
  },

  'Object.assign': {
    lib: `import { smartTruncate } from './heavy'
      var defaults = { length: 30, omission: '...', words: false }
      export var truncator = template(function (options) {
        var settings = Object.assign({}, defaults, options)
        return function (text) {
          if (text.length <= settings.length) return text
          if (settings.words) return smartTruncate(text, 'DEAD')
          return text.slice(0, settings.length - settings.omission.length) + settings.omission
        }
      })`,
    caller: `import { truncator } from './lib'
      const truncate = truncator({ length: 6 })`,
    byHand: `function truncate(text) { if (text.length <= 6) return text; return text.slice(0, 3) + '...' }`,
    use: `log(truncate(log('short')), truncate(log('rather long')))`,
  },

  'for…in': {
    lib: `import { contentPolicy } from './heavy'
      export const secure = template((headers: Record<string, string | false | object>) => (set: (name: string, value: string) => void) => {
        for (const name in headers) {
          const value = headers[name]
          if (value === false) continue
          set('x-' + name, typeof value === 'object' ? contentPolicy(value, 'DEAD') : value)
        }
      })`,
    caller: `import { secure } from './lib'
      const protect = secure({ frame: 'deny', powered: false, sniff: 'no' })`,
    byHand: `const protect = (set: (name: string, value: string) => void) => { set('x-frame', 'deny'); set('x-sniff', 'no') }`,
    use: `protect(log)`,
  },

  'continue and break on constants': {
    lib: `import { renderOnGpu } from './heavy'
      export const painter = template((layers: { name: string; visible: boolean; opaque?: boolean; gpu?: boolean }[]) =>
        (draw: (name: string) => void) => {
          for (let i = layers.length - 1; i >= 0; i--) {
            const layer = layers[i]
            if (!layer.visible) continue
            if (layer.gpu) renderOnGpu(layer.name, 'DEAD')
            else draw(layer.name)
            if (layer.opaque) break
          }
        })`,
    caller: `import { painter } from './lib'
      const paint = painter([
        { name: 'sky', visible: true, gpu: true },
        { name: 'map', visible: true, opaque: true },
        { name: 'fog', visible: false, gpu: true },
        { name: 'pins', visible: true },
      ])`,
    byHand: `const paint = (draw: (name: string) => void) => { draw('pins'); draw('map') }`,
    use: `paint(log)`,
  },

  'continue and break on run-time tests': {
    lib: `import { verifyJwt } from './heavy'
      export const authenticator = template((sources: string[]) => (request: Record<string, string>) => {
        let user = 'guest'
        for (const source of sources) {
          if (!request[source]) continue
          user = source === 'bearer' ? verifyJwt(request.bearer, 'DEAD') : request[source]
          break
        }
        return user
      })`,
    caller: `import { authenticator } from './lib'
      const who = authenticator(['cookie', 'query'])`,
    byHand: `const who = (request: Record<string, string>) => {
        let user = 'guest'
        if (request.cookie) user = request.cookie
        else if (request.query) user = request.query
        return user
      }`,
    use: `log(who(log({ query: 'q' })), who(log({ cookie: 'c', query: 'q' })), who(log({})))`,
  },

  'spread arguments': {
    lib: `import { logScale } from './heavy'
      export const scale = template((kind: string, ...stops: number[]) => {
        const low = Math.min(...stops)
        const high = Math.max(...stops)
        return (value: number) => (kind === 'log' ? logScale(value, 'DEAD') : (value - low) / (high - low))
      })`,
    caller: `import { scale } from './lib'
      const AXIS = ['linear', 10, 50, 30] as const
      const position = scale(...AXIS)`,
    byHand: `const position = (value: number) => (value - 10) / 40`,
    use: `log(position(log(20)))`,
  },

  'a let that is set from constants': {
    lib: `import { wideTable } from './heavy'
      export const buckets = template((config: { expected: number; sparse?: boolean }) => {
        let size = 16
        while (size < config.expected) size *= 2
        if (config.sparse) size *= 4
        let kind
        if (size > 65536) kind = 'wide'
        else kind = 'narrow'
        return (hash: number) => (kind === 'wide' ? wideTable(hash, 'DEAD') : hash & (size - 1))
      })`,
    caller: `import { buckets } from './lib'
      const bucketOf = buckets({ expected: 100 })`,
    byHand: `const bucketOf = (hash: number) => hash & 127`,
    use: `log(bucketOf(log(1000)))`,
  },

  'a parameter that is set from constants': {
    lib: `import { quoteFields } from './heavy'
      export const joiner = template(function (options?: string | { delimiter?: string; quote?: boolean }) {
        if (typeof options === 'string') options = { delimiter: options }
        options = options || {}
        const delimiter = options.delimiter || ','
        const quote = options.quote
        return (fields: string[]) => (quote ? quoteFields(fields, 'DEAD') : fields).join(delimiter)
      })`,
    caller: `import { joiner } from './lib'
      const line = joiner(';')`,
    byHand: `const line = (fields: string[]) => fields.join(';')`,
    use: `log(line(log(['a', 'b'])))`,
  },

  'a list that is built with push': {
    lib: `import { sanitise } from './heavy'
      export const pipeline = template((options: { trim?: boolean; html?: boolean; upper?: boolean }) => {
        const steps: ((text: string) => string)[] = []
        if (options.trim) steps.push((text) => text.trim())
        if (options.html) steps.push((text) => sanitise(text, 'DEAD'))
        if (options.upper) steps.push((text) => text.toUpperCase())
        return (text: string) => {
          for (const step of steps) text = step(text)
          return text
        }
      })`,
    caller: `import { pipeline } from './lib'
      const shout = pipeline({ trim: true, upper: true })`,
    byHand: `const shout = (text: string) => { text = text.trim(); text = text.toUpperCase(); return text }`,
    use: `log(shout(log(' hey ')))`,
  },
}
