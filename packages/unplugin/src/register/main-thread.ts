// What only the program's own thread can tell the hooks.

import { existsSync } from 'node:fs'
import Module from 'node:module'

const SELF = '@diecast/unplugin/register'
const PRELOAD = /(?:^|\s)(?:-r|--require|--import|--(?:experimental-)?loader)[=\s]+(\S+)/g
const EVAL = /^(-[epi]|-pe|--(eval|print|interactive)(=.*)?)$/s
const NO_MODULE = /\.(c[jt]s|json|node)$/

/** Whether the program is all in files, unlike that of `node -e` or a REPL. */
export function hasMainFile(): boolean {
  return existsSync(process.argv[1] ?? '') && !process.execArgv.some((flag) => EVAL.test(flag))
}

/** Whether another loader may come between Node and ours. Synchronous hooks always do. */
export function mayHaveLaterLoader(): boolean {
  const all = preloads()
  const later = 'registerHooks' in Module ? all : all.slice(all.indexOf(SELF) + 1)
  return later.some((specifier) => specifier !== SELF)
}

function preloads(): string[] {
  const flags = [process.env.NODE_OPTIONS ?? '', ...process.execArgv].join(' ')
  return Array.from(flags.matchAll(PRELOAD), ([, specifier]) => specifier)
}

/** The URLs of the scripts that Node has loaded already. Only the inspector can list ES modules. */
export function loadedSoFar(): string[] {
  const all = preloads()
  // The usual case, in which the inspector would only slow the start.
  const isAlone = all.length > 0 && all.every((specifier) => specifier === SELF)
  if (isAlone || !process.features.inspector) return []

  const urls: string[] = []
  const session = new (process.getBuiltinModule('node:inspector').Session)()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
  session.post('Debugger.enable')
  session.disconnect()
  return urls.filter((url) => url.startsWith('file:'))
}

/** Calls back before `require` loads a file. That may be an ES module, which the hooks do not get. */
export function onRequire(notify: (file: string) => void): void {
  const prototype = Module.prototype as unknown as { load: (file: string) => unknown }
  const { load } = prototype
  prototype.load = function (file) {
    if (!NO_MODULE.test(file)) notify(file)
    return load.call(this, file)
  }
}
