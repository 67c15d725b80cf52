import type { Components } from './component.js'

export const classes: Components = {
  'a ring buffer with public fields': {
    lib: `import { grow } from './heavy'
      export const RingBuffer = template((options: { capacity: number; overflow: 'grow' | 'overwrite' }) =>
        class {
          items: number[] = []
          next = 0
          push(item: number) {
            if (options.overflow === 'grow' && this.items.length >= options.capacity) this.items = grow(this.items, 'DEAD')
            this.items[this.next] = item
            this.next = (this.next + 1) % options.capacity
          }
        })`,
    caller: `import { RingBuffer } from './lib'
      const Recent = RingBuffer({ capacity: 2, overflow: 'overwrite' })`,
    byHand: `class Recent {
        items: number[] = []
        next = 0
        push(item: number) { this.items[this.next] = item; this.next = (this.next + 1) % 2 }
      }`,
    use: `const recent = new Recent(); for (const n of log([1, 2, 3])) recent.push(n); log(recent.items, recent.next)`,
  },

  'a cache with #private fields and a getter': {
    lib: `import { evictOldest } from './heavy'
      export const defineCache = template(({ limit, eviction }: { limit: number; eviction: 'lru' | 'clear' }) => {
        return class Cache<V> {
          #entries = new Map<string, V>()
          get size() { return this.#entries.size }
          set(key: string, value: V) {
            if (this.#entries.size >= limit) this.#makeRoom()
            this.#entries.set(key, value)
          }
          #makeRoom() {
            if (eviction === 'lru') evictOldest(this.#entries, 'DEAD')
            else this.#entries.clear()
          }
        }
      })`,
    caller: `import { defineCache } from './lib'
      const Cache = defineCache({ limit: 2, eviction: 'clear' })`,
    byHand: `class Cache<V> {
        #entries = new Map<string, V>()
        get size() { return this.#entries.size }
        set(key: string, value: V) { if (this.#entries.size >= 2) this.#makeRoom(); this.#entries.set(key, value) }
        #makeRoom() { this.#entries.clear() }
      }`,
    use: `const cache = new Cache(); for (const key of log('abc')) { cache.set(key, 1); log(cache.size) }`,
  },

  'an id generator with static fields': {
    lib: `import { uuid } from './heavy'
      export const Entity = template((config: { prefix: string; ids: 'uuid' | 'serial' }) =>
        class Entity {
          static readonly prefix = config.prefix
          static #count = 0
          readonly id = config.ids === 'uuid' ? uuid('DEAD') : Entity.prefix + ++Entity.#count
        })`,
    caller: `import { Entity } from './lib'
      const User = Entity({ prefix: 'user-', ids: 'serial' })`,
    byHand: `class User {
        static readonly prefix = 'user-'
        static #count = 0
        readonly id = User.prefix + ++User.#count
      }`,
    use: `log(new User().id, new User().id, User.prefix)`,
  },

  'a service with parameter properties and an uninitialised field': {
    lib: `import { sign } from './heavy'
      interface Transport { send(url: string): unknown }
      export const createClient = template((settings: { base: string; signed?: boolean }) => {
        class Client {
          lastUrl?: string
          constructor(private readonly transport: Transport, public version = 1) {}
          get(path: string) {
            let url = \`\${settings.base}/v\${this.version}/\${path}\`
            if (settings.signed) url = sign(url, 'DEAD')
            this.lastUrl = url
            return this.transport.send(url)
          }
        }
        return Client
      })`,
    caller: `import { createClient } from './lib'
      const Api = createClient({ base: '/api' })`,
    byHand: `class Api {
        lastUrl?: string
        constructor(private readonly transport: { send(url: string): unknown }, public version = 1) {}
        get(path: string) {
          const url = \`/api/v\${this.version}/\${path}\`
          this.lastUrl = url
          return this.transport.send(url)
        }
      }`,
    use: `const api = new Api({ send: log }, 2); api.get(log('users')); log(api.lastUrl, Object.keys(api))`,
  },

  'a subclass that calls super': {
    files: {
      'emitter.ts': `export class Emitter {
        protected listeners: ((event: string) => void)[] = []
        on(listener: (event: string) => void) { this.listeners.push(listener) }
        emit(event: string) { for (const listener of this.listeners) listener(event) }
      }`,
    },
    lib: `import { Emitter } from './emitter'
      import { trace } from './heavy'
      export const channel = template((options: { name: string; traced: boolean }) =>
        class extends Emitter {
          sent = 0
          override emit(event: string) {
            if (options.traced) trace(event, 'DEAD')
            this.sent++
            super.emit(options.name + ':' + event)
          }
        })`,
    caller: `import { channel } from './lib'
      const Chat = channel({ name: 'chat', traced: false })`,
    byHand: `import { Emitter } from './emitter'
      class Chat extends Emitter {
        sent = 0
        override emit(event: string) { this.sent++; super.emit('chat:' + event) }
      }`,
    use: `const chat = new Chat(); chat.on(log); chat.emit(log('hello')); log(chat.sent)`,
  },

  'a class whose base the config picks': {
    lib: `import { lock } from './heavy'
      class Unlocked { guard<T>(work: () => T) { return work() } }
      class Locked { guard<T>(work: () => T) { return lock(work, 'DEAD') } }
      export const Counter = template((policy: { shared: boolean; step: number }) =>
        class extends (policy.shared ? Locked : Unlocked) {
          value = 0
          increment() { return this.guard(() => (this.value += policy.step)) }
        })`,
    caller: `import { Counter } from './lib'
      const Tally = Counter({ shared: false, step: 5 })`,
    byHand: `class Unlocked { guard<T>(work: () => T) { return work() } }
      class Tally extends Unlocked {
        value = 0
        increment() { return this.guard(() => (this.value += 5)) }
      }`,
    use: `const tally = new Tally(); log(tally.increment(), tally.increment())`,
  },

  'a mixin': {
    lib: `import { toYaml } from './heavy'
      type Constructor = new (...args: any[]) => object
      export const Serializable = template(<T extends Constructor>(Base: T, options: { format: 'json' | 'yaml' }) =>
        class extends Base {
          serialize() { return options.format === 'yaml' ? toYaml(this, 'DEAD') : JSON.stringify(this) }
        })`,
    caller: `import { Serializable } from './lib'
      class Point { constructor(public x: number, public y: number) {} }
      class Saved extends Serializable(Point, { format: 'json' }) {}`,
    byHand: `class Point { constructor(public x: number, public y: number) {} }
      class SerializablePoint extends Point { serialize() { return JSON.stringify(this) } }
      class Saved extends SerializablePoint {}`,
    use: `const point = new Saved(log(1), 2); log(point.serialize(), point instanceof Point)`,
  },

  'two mixins, one on the other': {
    lib: `import { persist, validate } from './heavy'
      export const Versioned = template((Base: any, { history = false } = {}) =>
        class extends Base {
          version = 0
          save(value: string) { if (history) persist(value, 'DEAD'); this.version++; return super.save(value) }
        })
      export const Trimmed = template((Base: any, { max, schema }: { max: number; schema?: object }) =>
        class extends Base {
          save(value: string) { if (schema) validate(schema, value, 'DEAD'); return super.save(value.slice(0, max)) }
        })`,
    caller: `import { Trimmed, Versioned } from './lib'
      class Store { save(value: string) { return log(value) } }
      const Notes = Trimmed(Versioned(Store), { max: 3 })`,
    byHand: `class Store { save(value: string) { return log(value) } }
      class Versioned extends Store { version = 0; save(value: string) { this.version++; return super.save(value) } }
      class Notes extends Versioned { save(value: string) { return super.save(value.slice(0, 3)) } }`,
    use: `const notes = new Notes(); notes.save(log('abcdef')); log(notes.version)`,
  },

  'template(class) with its config in a #private field': {
    lib: `import { colourise } from './heavy'
      interface LoggerConfig { level: number; colour: boolean; prefix: string }
      export const Logger = template(class {
        readonly #config: LoggerConfig
        constructor(config: LoggerConfig) { this.#config = config }
        write(level: number, message: string) {
          if (level < this.#config.level) return
          const line = this.#config.prefix + message
          log(this.#config.colour ? colourise(line, 'DEAD') : line)
        }
      })`,
    caller: `import { Logger } from './lib'
      const logger = new Logger({ level: 2, colour: false, prefix: '> ' })`,
    byHand: `class Logger {
        write(level: number, message: string) { if (level < 2) return; log('> ' + message) }
      }
      const logger = new Logger()`,
    use: `logger.write(log(1), 'quiet'); logger.write(log(3), 'loud')`,
  },

  'template(class) with defaults, state and a run-time argument': {
    lib: `import { slidingWindow } from './heavy'
      const DEFAULTS = { limit: 10, algorithm: 'fixed', period: 1000 }
      export const RateLimiter = template(class RateLimiter {
        #options: typeof DEFAULTS
        #now: () => number
        #used = 0
        #since = 0
        constructor(options: Partial<typeof DEFAULTS>, now: () => number) {
          this.#options = { ...DEFAULTS, ...options }
          this.#now = now
        }
        take() {
          const { algorithm, limit, period } = this.#options
          const time = this.#now()
          if (algorithm === 'sliding') return slidingWindow(time, period, 'DEAD')
          if (time - this.#since >= period) { this.#since = time; this.#used = 0 }
          return ++this.#used <= limit
        }
      })`,
    caller: `import { RateLimiter } from './lib'
      let time = 0
      const limiter = new RateLimiter({ limit: 1 }, () => (time += 400))`,
    byHand: `class RateLimiter {
        #now: () => number
        #used = 0
        #since = 0
        constructor(now: () => number) { this.#now = now }
        take() {
          const time = this.#now()
          if (time - this.#since >= 1000) { this.#since = time; this.#used = 0 }
          return ++this.#used <= 1
        }
      }
      let time = 0
      const limiter = new RateLimiter(() => (time += 400))`,
    use: `log(limiter.take(), limiter.take(), limiter.take())`,
  },

  'template(class) that extends another': {
    lib: `import { compress } from './heavy'
      class Writer { constructor(protected readonly path: string) {} write(text: string) { log(this.path, text) } }
      export const FileSink = template(class extends Writer {
        #config
        constructor(config: { gzip: boolean; newline: string }, path: string) { super(path); this.#config = config }
        get extension() { return this.#config.gzip ? '.DEAD.gz' : '.log' }
        override write(text: string) { super.write(this.#config.gzip ? compress(text) : text + this.#config.newline) }
      })`,
    caller: `import { FileSink } from './lib'
      const sink = new FileSink({ gzip: false, newline: ';' }, log('out'))`,
    byHand: `class Writer { constructor(protected readonly path: string) {} write(text: string) { log(this.path, text) } }
      class FileSink extends Writer {
        constructor(path: string) { super(path) }
        get extension() { return '.log' }
        override write(text: string) { super.write(text + ';') }
      }
      const sink = new FileSink(log('out'))`,
    use: `sink.write(log('line')); log(sink.extension)`,
  },
}
