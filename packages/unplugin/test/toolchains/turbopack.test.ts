import { join } from 'node:path'
import { expect, it } from 'vitest'
import webpack from 'webpack'
import diecast, { type DiecastOptions } from '../../src/turbopack.js'
import type { Files } from '../support.js'
import { app, node, ONE, shipped, TEMPLATE } from './apps.js'

/** Turbopack comes only inside Next.js. It runs loaders as webpack does, so webpack stands in. */
async function bundle(files: Files, options: DiecastOptions = {}) {
  const root = app({
    ...files,
    // A loader has to be a file that Node can load, and ours is still TypeScript here.
    'relay.cjs': `module.exports = function (...args) {
      const { diecast, options } = this.getOptions()
      diecast.apply(Object.create(this, { getOptions: { value: () => options } }), args)
    }`,
  })
  const rule = { include: root, loader: join(root, 'relay.cjs'), options: { diecast, options } }
  const compiler = webpack({
    ...{ mode: 'production', context: root, entry: './main.js', module: { rules: [rule] } },
    output: { path: join(root, 'dist'), filename: 'main.cjs' },
  })
  const stats = await new Promise<webpack.Stats>((resolve, reject) =>
    compiler.run((error, stats) => (error ? reject(error) : resolve(stats!))),
  )
  const [errors, warnings] = [stats.compilation.errors, stats.compilation.warnings].map(String)
  return { root, errors, warnings }
}

const lib = `${TEMPLATE}
  export const pick = template((on) => (on ? 'LIVE' : 'DEAD') + ${ONE})`
const main = `import { pick } from './lib.js'; console.log(pick(true))`

it('puts a copy of an imported template into its caller', async () => {
  const { root, errors } = await bundle({ 'lib.js': lib, 'main.js': main })
  expect([errors, await node(root, 'dist/main.cjs')]).toEqual(['', 'LIVE1'])
  expect(shipped(root)).not.toContain('DEAD')
})

it.each(['client', 'server'])("copies nothing out of a 'use %s' module", async (side) => {
  const { root } = await bundle({ 'lib.js': `'use ${side}'\n${lib}`, 'main.js': main })
  expect(await node(root, 'dist/main.cjs')).toBe('LIVE1')
  expect(shipped(root)).toContain('DEAD')
})

it('copies nothing out of an installed package, which may be external', async () => {
  const { root } = await bundle({
    'node_modules/widget/package.json': '{"type":"module","dependencies":{"@diecast/core":"*"}}',
    'node_modules/widget/index.js': lib,
    'main.js': main.replace('./lib.js', 'widget/index.js'),
  })
  expect(await node(root, 'dist/main.cjs')).toBe('LIVE1')
  expect(shipped(root)).toContain('DEAD')
})

it("builds a template that imports a package which its caller's folder lacks", async () => {
  const { root, errors } = await bundle({
    'kit/package.json': '{"type":"module"}',
    'kit/node_modules/word/index.js': `exports.word = () => 'LIVE'`,
    'kit/node_modules/word/package.json': '{"main":"index.js"}',
    'kit/lib.js': `import { word } from 'word'; ${lib.replace(`'LIVE'`, 'word()')}`,
    'main.js': main.replace('./', './kit/'),
  })
  expect([errors, await node(root, 'dist/main.cjs')]).toEqual(['', 'LIVE1'])
})

it('only warns of a failed check, as the file may never run', async () => {
  const { root, errors, warnings } = await bundle({
    'main.js': `import { staticAssert } from '@diecast/core'; staticAssert(1 > 2, 'too small')`,
  })
  expect([errors, warnings]).toEqual(['', expect.stringContaining('too small')])
  await expect(node(root, 'dist/main.cjs')).rejects.toThrow('too small')
})

it('fails under strict where a call has nothing to fold', async () => {
  const files = { 'lib.js': lib, 'main.js': main.replace('true', ONE) }
  expect((await bundle(files, { strict: true })).errors).toContain('nothing to fold')
})
