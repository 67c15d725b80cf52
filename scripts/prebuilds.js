// Builds the native addon for this machine, and puts it where the published package looks for it.
import { copyFileSync, mkdirSync } from 'node:fs'
import { installAndBuild, root } from './workspace.js'

installAndBuild('@diecast/simd-native')
const at = (path) => new URL(`packages/simd-native/${path}`, root)
const { native } = await import(at('dist/index.js'))

const values = { array: Float32Array.of(1, 2), offset: 0, stride: 1 }
// This throws, with the reason, if the addon was not built or does not load.
if (native.kernels.sum(values, 2) !== 3) throw new Error('the addon loads, but cannot add')

const name = `${process.platform}-${process.arch}.node`
mkdirSync(at('prebuilds'), { recursive: true })
copyFileSync(at(`build/${name}`), at(`prebuilds/${name}`))
console.log(`Built ${name}: ${native.explain()}.`)
