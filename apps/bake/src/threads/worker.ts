import type { DiecastError } from '@diecast/core'
import { parentPort, workerData } from 'node:worker_threads'
import { bake, type BakeOptions, type BakeResult } from '../index.js'

export type Reply = BakeResult | { readonly error: Pick<DiecastError, 'code' | 'message'> }

const port = parentPort!

// The main thread writes the files, as only it hears of a Ctrl-C.
port.on('message', (input: string) => {
  bake(input, workerData as BakeOptions).then(
    (result) => port.postMessage(result satisfies Reply, [result.glb.buffer]),
    ({ code, message }: DiecastError) =>
      port.postMessage({ error: { code, message } } satisfies Reply),
  )
})
