import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { project, type Files } from '../support.js'

export const TEMPLATE = `import { template } from '@diecast/core'`

/** A template in TypeScript with a private helper. No app takes the branch that says DEAD. */
export const scale: Files = {
  'curve.ts': `export const curve = (x: number): number => (console.log('DEAD'), x * x)`,
  'lib.ts': `${TEMPLATE}
import { curve } from './curve'

export interface Config {
  by: number
  curved?: boolean
}

let calls = 0
const count = (): number => ++calls

export const scale = template((config: Config, x: number): number => {
  count()
  return config.curved ? curve(x) : x * config.by
})`,
}

/** An app that calls one method of a copy, and a file outside it that calls another. */
export const shared = (main = ''): Files => ({
  'made.js': `${TEMPLATE}
    const kit = template((n) => ({ a: () => 'a' + n, b: () => 'b' + n, c: () => 'DEAD' }))
    export const made = kit(1)`,
  'other.js': `import { made } from './made.js'; console.log(made.b()); export const other = ''`,
  'main.ts': `import { made } from './made.js'; console.log(made.a()); ${main}`,
})

/** A number that no compiler knows, which is 1 when a test runs it. */
export const ONE = 'Math.sign(Date.now())'

/** A project in which these packages are installed, from the workspace. */
export function app(files: Files, packages: string[] = []) {
  const folder = project(files)
  for (const name of packages) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(installed(name), link, 'junction')
  }
  return folder
}

export function installed(name: string) {
  const places = ['../../node_modules/', '../../../../node_modules/']
  const [own, root] = places.map((place) => fileURLToPath(new URL(place + name, import.meta.url)))
  try {
    return realpathSync(own)
  } catch {
    return realpathSync(root)
  }
}

/** Runs Node in a folder, and returns what it printed. */
export async function node(folder: string, ...args: string[]) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1' }
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, env }).catch(
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  )
  return stdout.trim()
}

/** All the JavaScript that a build wrote. */
export function shipped(folder: string) {
  const files = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
  return files
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => readFileSync(join(folder, 'dist', file), 'utf8'))
    .join('\n')
}
