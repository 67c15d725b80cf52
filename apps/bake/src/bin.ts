#!/usr/bin/env node
import { run } from './command/run.js'

// A reader such as `head` may close the pipe early, which is no reason to stop baking.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

process.exitCode = await run(process.argv.slice(2), console)
