import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer, type HotPayload } from 'vite'
import { expect, it, vi } from 'vitest'
import diecast from '../../src/vite.js'
import { app, TEMPLATE } from './apps.js'

const lib = (word: string) => `${TEMPLATE}
  let calls: number = 0
  export const greet = template((config: { loud: boolean }) => (config.loud ? 'DEAD' : '${word}') + ++calls)`

it("sends a hot update for each edit of a template's file, and for undoing one", async () => {
  const root = app({
    'lib.ts': lib('first'),
    'view.ts': `import { greet } from './lib'
      console.log(greet({ loud: false }))
      import.meta.hot.accept()`,
    'main.ts': `import './view'`,
  })
  const server = await createServer({
    ...{ root, configFile: false, logLevel: 'silent', optimizeDeps: { noDiscovery: true } },
    // The test tells of each change itself, so that it cannot be seen twice.
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [diecast()],
  })
  const { client } = server.environments
  const sent: HotPayload[] = []
  vi.spyOn(client.hot, 'send').mockImplementation((payload: unknown) => {
    if ((payload as HotPayload).type !== 'prune') sent.push(payload as HotPayload)
  })

  /** Fetches the app as a browser would, and returns its copies. */
  async function copies() {
    const urls = new Set(['/main.ts'])
    let text = ''
    for (const url of urls) {
      const { code } = (await client.transformRequest(url))!
      if (url.includes('diecast-virtual')) text += code
      for (const [, next] of code.matchAll(/(?:from|import) ["'](\/[^@"'?]+)/g)) urls.add(next)
    }
    return text
  }

  try {
    expect(await copies()).toMatch(/^(?![^]*DEAD)[^]*first/)
    for (const word of ['second', 'third', 'first', 'fourth']) {
      writeFileSync(join(root, 'lib.ts'), lib(word))
      server.watcher.emit('change', join(root, 'lib.ts'))
      await vi.waitFor(() => expect(sent).not.toEqual([]), { timeout: 20_000 })
      expect(sent.splice(0)).toMatchObject([{ type: 'update', updates: [{ path: '/view.ts' }] }])
      expect(await copies()).toContain(word)
    }
  } finally {
    await server.close()
  }
})
