import type { Components } from './component.js'

export const configs: Components = {
  'only partly constant': {
    lib: `import { retrying } from './heavy'
      export const requester = template((config: { token: string; retries: number; onSend(line: string): void }) =>
        (path: string) => {
          if (config.retries > 0) return retrying(path, 'DEAD')
          config.onSend(path + '?token=' + config.token)
        })`,
    caller: `import { requester } from './lib'
      const request = requester({ token: log('secret'), retries: 0, onSend: (line) => log(line) })`,
    byHand: `const requester = (config: { token: string; onSend(line: string): void }) => (path: string) => {
        config.onSend(path + '?token=' + config.token)
      }
      const request = requester({ token: log('secret'), onSend: (line) => log(line) })`,
    use: `request(log('/me'))`,
  },

  'partly constant, nested, and in a local const': {
    lib: `import { animate } from './heavy'
      export const tooltip = template(({ text, style: { animated, offset } }: any) => ({
        open(x: number) { return animated ? animate(text, 'DEAD') : text + '@' + (x + offset) },
      }))`,
    caller: `import { tooltip } from './lib'
      function hint(text: string) {
        const config = { text, style: { animated: false, offset: 8 } }
        return tooltip(config)
      }`,
    byHand: `function hint(text: string) { return { open(x: number) { return text + '@' + (x + 8) } } }`,
    use: `log(hint(log('Save')).open(2), hint(log('Quit')).open(4))`,
  },

  'read whole by JSON.stringify in an error message': {
    lib: `import { wrapAround } from './heavy'
      export const bounded = template((config: { min: number; max: number; wrap: boolean }) => (value: number) => {
        if (value >= config.min && value <= config.max) return value
        if (config.wrap) return wrapAround(value, 'DEAD')
        throw new RangeError(\`\${value} is outside \${JSON.stringify(config)}\`)
      })`,
    caller: `import { bounded } from './lib'
      const percent = bounded({ min: 0, max: 100, wrap: false })`,
    byHand: `const percent = (value: number) => {
        if (value >= 0 && value <= 100) return value
        throw new RangeError(\`\${value} is outside {"min":0,"max":100,"wrap":false}\`)
      }`,
    use: `log(percent(log(5))); try { percent(log(101)) } catch (error) { log(error.message) }`,
  },

  'read whole by a spread that is handed out': {
    lib: `import { reconnect } from './heavy'
      export const socket = template((config: { host: string; reconnect: boolean }) => ({
        describe: () => ({ ...config }),
        closed(code: number) { return config.reconnect ? reconnect(code, 'DEAD') : config.host + ' closed: ' + code },
      }))`,
    caller: `import { socket } from './lib'
      const feed = socket({ host: 'feed', reconnect: false })`,
    byHand: `const feed = {
        describe: () => ({ host: 'feed', reconnect: false }),
        closed(code: number) { return 'feed closed: ' + code },
      }`,
    use: `log(feed.describe()).reconnect = true; log(feed.closed(log(1006)))`,
  },

  'with optional hooks, in an async template': {
    lib: `import { withTimeout } from './heavy'
      export const runTask = template(async (options: { timeout?: number; before?(): void; after?(): void }, task: () => Promise<number>) => {
        options.before?.()
        try {
          return await (options.timeout ? withTimeout(task, 'DEAD') : task())
        } finally {
          options.after?.()
        }
      })`,
    caller: `import { runTask } from './lib'
      const perform = (task: () => Promise<number>) => runTask({ after() { log('done') } }, task)`,
    byHand: `const perform = async (task: () => Promise<number>) => { try { return await task() } finally { log('done') } }`,
    use: `log(await perform(async () => log(1)))`,
  },

  'of a generator': {
    lib: `import { shuffle } from './heavy'
      export const batches = template(function* <T>({ size, shuffled = false }: { size: number; shuffled?: boolean }, items: T[]) {
        const source = shuffled ? shuffle(items, 'DEAD') : items
        for (let i = 0; i < source.length; i += size) yield source.slice(i, i + size)
      })`,
    caller: `import { batches } from './lib'
      const pairs = <T>(items: T[]) => batches({ size: 2 }, items)`,
    byHand: `function* pairs<T>(items: T[]) { for (let i = 0; i < items.length; i += 2) yield items.slice(i, i + 2) }`,
    use: `log([...pairs(log([1, 2, 3]))])`,
  },
}
