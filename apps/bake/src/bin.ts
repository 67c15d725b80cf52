#!/usr/bin/env node
import { run } from './command/run.js'
import type { Terminal } from './command/terminal.js'

const { stdout, stderr } = process

// A reader such as `head` may close the pipe early, which is no reason to stop baking.
for (const stream of [stdout, stderr]) stream.on('error', () => {})

const write: Terminal['write'] = (bytes) =>
  new Promise((resolve, reject) =>
    stdout.write(bytes, (error) => (error ? reject(error) : resolve())),
  )

process.exitCode = await run(
  process.argv.slice(2),
  { log: console.log, error: console.error, write: stdout.isTTY ? undefined : write },
  new URL('threads/worker.js', import.meta.url),
)
