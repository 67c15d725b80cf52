// `node --import @diecast/unplugin/register app.js` specialises each ES module as Node loads it.
// Nothing on this thread may import a Diecast package, which would then be loaded without the hooks.

import { register } from 'node:module'
import { MessageChannel } from 'node:worker_threads'
import type { HookData } from './register/loader.js'
import { hasMainFile, loadedSoFar, mayHaveLaterLoader, onRequire } from './register/main-thread.js'

export type { DiecastOptions } from './plugin/options.js'

// Makes `--require` fail with a message. Node would run this on the thread of the hooks too.
await Promise.resolve()

const { port1, port2 } = new MessageChannel()
const data: HookData = {
  options: process.env.DIECAST_OPTIONS ?? '',
  root: process.cwd(),
  hasMainFile: hasMainFile(),
  mayHaveLaterLoader: mayHaveLaterLoader(),
  loaded: loadedSoFar(),
  required: port2,
}
register('./register/hooks.js', import.meta.url, { data, transferList: [port2] })
onRequire((file) => port1.postMessage(file))
