import { fileURLToPath } from 'node:url'
import { installAndBuild } from './workspace.js'

console.error('Installing and building (slow only the first time)…')
installAndBuild('@diecast/viewer')

const { createServer, preview } = await import('vite')
const root = fileURLToPath(new URL('../apps/viewer', import.meta.url))
const host = process.argv.includes('--host')
const server = process.argv.includes('--dev')
  ? await (await createServer({ root, server: { host } })).listen()
  : await preview({ root, preview: { host } })
server.printUrls()
