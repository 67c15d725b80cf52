// Compiles assembly/ and embeds the binary in a module, so that users need no asset loader.
import asc from 'assemblyscript/asc'
import binaryen from 'assemblyscript/binaryen'
import { mkdirSync, writeFileSync } from 'node:fs'

const flags = [
  '-O3 --noAssert --runtime stub --enable simd --initialMemory 4 -o kernels.wasm',
  // This warns of v128 in any module's exports, though none of ours reaches JavaScript.
  '--disableWarning 112',
].join(' ')

let compiled
const { error } = await asc.main(['assembly/index.ts', ...flags.split(' ')], {
  stderr: process.stderr,
  writeFile: (_name, contents) => void (compiled = contents),
})
if (error) throw error

// Node 20 does not inline WebAssembly calls, and a call spills every vector register. Inlining
// here spares the source `@inline`, which no TypeScript linter or formatter can parse.
const module = binaryen.readBinary(compiled)
const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt } = binaryen.Features
module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt)
binaryen.setOptimizeLevel(3)
binaryen.setShrinkLevel(0)
// Nothing lives below address 1024, which lets constants be folded into each load's offset.
binaryen.setLowMemoryUnused(true)
binaryen.setAlwaysInlineMaxSize(600)
binaryen.setOneCallerInlineMaxSize(2000)
module.optimize()
if (!module.validate()) throw new Error('the optimised module is not valid')

const binary = module.emitBinary()
const names = WebAssembly.Module.exports(new WebAssembly.Module(binary))
  .filter(({ kind }) => kind === 'function')
  .map(({ name }) => `'${name}'`)
mkdirSync('src/generated', { recursive: true })
writeFileSync(
  'src/generated/binary.ts',
  `export type RoutineName = ${names.join(' | ')}\n` +
    `export const base64: string = '${Buffer.from(binary).toString('base64')}'\n`,
)
