import type { Components } from './component.js'

export const policies: Components = {
  "an object's methods": {
    lib: `import { jitter } from './heavy'
      interface Backoff { randomised(): boolean; delay(attempt: number): number }
      export const scheduler = template((backoff: Backoff) => (attempt: number) => {
        const delay = backoff.delay(attempt)
        return backoff.randomised() ? jitter(delay, 'DEAD') : delay
      })`,
    caller: `import { scheduler } from './lib'
      const waitFor = scheduler({ randomised() { return false }, delay(attempt) { return 100 * 2 ** attempt } })`,
    byHand: `const waitFor = (attempt: number) => 100 * 2 ** attempt`,
    use: `log(waitFor(log(1)), waitFor(log(3)))`,
  },

  'methods that read this': {
    lib: `import { bankersRound } from './heavy'
      export const cents = {
        digits: 2,
        ties: 'up',
        scale() { return 10 ** this.digits },
        round(amount: number) {
          if (this.ties === 'even') return bankersRound(amount, this.scale(), 'DEAD')
          return Math.round(amount * this.scale()) / this.scale()
        },
      }
      export const totaller = template((rounding: typeof cents) => (prices: number[]) =>
        rounding.round(prices.reduce((sum, price) => sum + price, 0)))`,
    caller: `import { cents, totaller } from './lib'
      const total = totaller(cents)`,
    byHand: `const total = (prices: number[]) => Math.round(prices.reduce((sum, price) => sum + price, 0) * 100) / 100`,
    use: `log(total(log([1.004, 2.003])))`,
  },

  'a policy with a getter': {
    lib: `import { swapBytes } from './heavy'
      export const reader = template((format: { order: string; readonly bigEndian: boolean }) =>
        function read(bytes: number[], at: number) {
          const word = bytes[at] | (bytes[at + 1] << 8)
          return format.bigEndian ? swapBytes(word, 'DEAD') : word
        })`,
    caller: `import { reader } from './lib'
      const readWord = reader({ order: 'LE', get bigEndian() { return this.order === 'BE' } })`,
    byHand: `function readWord(bytes: number[], at: number) { return bytes[at] | (bytes[at + 1] << 8) }`,
    use: `log(readWord(log([1, 2, 3]), 1))`,
  },

  'a class of static members': {
    files: {
      'checking.ts': `export class Clamping {
        static readonly throws = false
        static fix(index: number, length: number) { return Math.min(Math.max(index, 0), length - 1) }
      }`,
    },
    lib: `import { describeRange } from './heavy'
      export const accessor = template((Checking: { throws: boolean; fix(index: number, length: number): number }) =>
        <T>(items: T[], index: number) => {
          if (Checking.throws && !(index in items)) throw new RangeError(describeRange(items, 'DEAD'))
          return items[Checking.fix(index, items.length)]
        })`,
    caller: `import { Clamping } from './checking'
      import { accessor } from './lib'
      const at = accessor(Clamping)`,
    byHand: `const clamp = (index: number, length: number) => Math.min(Math.max(index, 0), length - 1)
      const at = <T>(items: T[], index: number) => items[clamp(index, items.length)]`,
    use: `log(at(log([4, 5]), 9), at(log([6]), -1))`,
  },

  'static members that are inherited, and use this': {
    lib: `import { collate } from './heavy'
      export class Ascending {
        static locale: string | undefined = undefined
        static direction = 1
        static compare(a: string, b: string) {
          if (this.locale) return collate(a, b, 'DEAD')
          return a < b ? -this.direction : this.direction
        }
      }
      export class Descending extends Ascending { static override direction = -1 }
      export const sorter = template((Order: typeof Ascending) => (names: string[]) =>
        [...names].sort((a, b) => Order.compare(a, b)))`,
    caller: `import { Descending, sorter } from './lib'
      const sort = sorter(Descending)`,
    byHand: `const sort = (names: string[]) => [...names].sort((a, b) => (a < b ? 1 : -1))`,
    use: `log(sort(log(['b', 'c', 'a'])))`,
  },

  'an exported object typed by an interface': {
    files: {
      'settings.ts': `import type { UploadSettings } from './lib'
        export const uploads: UploadSettings = { maxBytes: 1024, scan: { enabled: false, engine: 'clam' } }`,
    },
    lib: `import { scanForViruses } from './heavy'
      export interface UploadSettings { maxBytes: number; scan: { enabled: boolean; engine: string } }
      export const uploader = template((settings: UploadSettings) => ({
        accept(file: { size: number }) {
          if (file.size > settings.maxBytes) return 'too large'
          if (settings.scan.enabled) return scanForViruses(file, settings.scan.engine, 'DEAD')
          return 'accepted'
        },
      }))`,
    caller: `import { uploader } from './lib'
      import { uploads } from './settings'
      const upload = uploader(uploads)`,
    byHand: `const upload = {
        accept(file: { size: number }) { if (file.size > 1024) return 'too large'; return 'accepted' },
      }`,
    use: `log(upload.accept(log({ size: 5 })), upload.accept(log({ size: 5000 })))`,
  },

  'a default export with satisfies, which another file also reads': {
    files: {
      'site.config.ts': `export default { title: 'Notes', markdown: false } satisfies { title: string; markdown: boolean }`,
      'banner.ts': `import site from './site.config'; export const banner = () => site.title.toUpperCase()`,
    },
    lib: `import { markdown } from './heavy'
      export const renderer = template(function (site: { title: string; markdown: boolean }) {
        return (text: string) => '<h1>' + site.title + '</h1>' + (site.markdown ? markdown(text, 'DEAD') : text)
      })`,
    caller: `import { banner } from './banner'
      import { renderer } from './lib'
      import site from './site.config'
      const render = renderer(site)`,
    byHand: `import { banner } from './banner'
      const render = (text: string) => '<h1>Notes</h1>' + text`,
    use: `log(render(log('text')), banner())`,
  },

  'a JSON import': {
    files: { 'features.json': '{ "search": { "fuzzy": false, "limit": 2 }, "theme": "dark" }' },
    lib: `import { fuzzyMatch } from './heavy'
      export const createSearch = template((features: { search: { fuzzy: boolean; limit: number } }, words: string[]) => {
        const { fuzzy, limit } = features.search
        return (query: string) =>
          words.filter((word) => (fuzzy ? fuzzyMatch(word, query, 'DEAD') : word.includes(query))).slice(0, limit)
      })`,
    caller: `import features from './features.json'
      import { createSearch } from './lib'
      const search = createSearch(features, log(['ant', 'bat', 'cat', 'rat']))`,
    byHand: `const createSearch = (words: string[]) => (query: string) => words.filter((word) => word.includes(query)).slice(0, 2)
      const search = createSearch(log(['ant', 'bat', 'cat', 'rat']))`,
    use: `log(search(log('at')))`,
  },

  'a policy looked up by name in a table': {
    lib: `import { encodeCbor } from './heavy'
      const codecs = {
        json: { type: 'application/json', encode: (value: unknown) => JSON.stringify(value) },
        cbor: { type: 'application/DEAD', encode: (value: unknown) => encodeCbor(value) },
      }
      export const responder = template((format: keyof typeof codecs) => {
        const codec = codecs[format]
        return (value: unknown) => ({ type: codec.type, body: codec.encode(value) })
      })`,
    caller: `import { responder } from './lib'
      const respond = responder('json')`,
    byHand: `const respond = (value: unknown) => ({ type: 'application/json', body: JSON.stringify(value) })`,
    use: `log(respond(log([1])))`,
  },
}
