import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'

it('gives its working memory back when the last worker exits', () => {
  const job = `
    import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))}).then(({ native }) => {
      const points = { array: new Float32Array(12e6), offset: 0, stride: 3 }
      native.kernels.smoothNormals(points, points, 4e6, Uint16Array.of(0, 1, 2))
    })`
  const script = `
    const { Worker } = require('node:worker_threads')
    const run = () => require('node:events').once(new Worker(${JSON.stringify(job)}, { eval: true }), 'exit')
    run().then(async () => {
      const before = process.memoryUsage.rss()
      for (let i = 0; i < 5; i++) await run()
      console.log((process.memoryUsage.rss() - before) / 2 ** 20)
    })`
  // Each job works in 61 MiB.
  const megabytes = parseFloat(execFileSync(process.execPath, { input: script }).toString())
  expect(megabytes).toBeLessThan(120)
})
