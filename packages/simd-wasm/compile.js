// Compiles each file of assembly/modules to a WebAssembly module of its own, and embeds them with
// their types in src/generated/modules.ts, so that users need no asset loader. The kernels of
// src/loops go there too, and the functions that call them in src/generated/callers.ts.
import asc from 'assemblyscript/asc'
import binaryen from 'assemblyscript/binaryen'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { compileLoops } from './compile-loops.js'

const FLAGS = [
  '-O3 --noAssert --runtime stub --enable simd',
  // The bindings are wanted only for their declarations.
  '--bindings raw -o module.wasm',
  // This warns of v128 in any file's exports, though none of ours reaches JavaScript.
  '--disableWarning 112',
].flatMap((flags) => flags.split(' '))

/** Nothing lives below this address, which lets constants be folded into each load's offset. */
const LOW_MEMORY = 1024

async function compile(file, flags) {
  const written = {}
  const { error } = await asc.main([file, ...FLAGS, ...flags], {
    stderr: process.stderr,
    writeFile: (name, contents) => void (written[name] = contents),
  })
  if (error) throw error
  const declarations = written['module.d.ts'].matchAll(
    /export (?:declare )?(?:function|const) (.*);/g,
  )
  return {
    module: binaryen.readBinary(written['module.wasm']),
    signatures: Array.from(declarations, ([, signature]) => signature),
  }
}

// Node 20 does not inline WebAssembly calls, and a call spills every vector register. Inlining
// here spares the source `@inline`, which no TypeScript linter or formatter can parse.
function optimise(module) {
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt } = binaryen.Features
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt)
  binaryen.setOptimizeLevel(3)
  binaryen.setShrinkLevel(0)
  binaryen.setLowMemoryUnused(true)
  binaryen.setAlwaysInlineMaxSize(600)
  binaryen.setOneCallerInlineMaxSize(2000)
  module.optimize()
  if (!module.validate()) throw new Error('the optimised module is not valid')
  return module.emitBinary()
}

function endsOfStaticData(module) {
  return Array.from({ length: module.getNumDataSegments() }, (_, i) => {
    const { offset, data } = module.getDataSegmentInfo(module.getDataSegmentByIndex(i))
    return offset + data.byteLength
  })
}

const nameOf = (file) => basename(file, '.ts').replace(/-(.)/g, (_, letter) => letter.toUpperCase())
const capitalised = (name) => name[0].toUpperCase() + name.slice(1)

/** For crease-normals.ts, this is `creaseNormalsModule` and the type `CreaseNormalsRoutines`. */
function binding(file, signatures, binary) {
  const name = nameOf(file)
  const type = `${capitalised(name)}Routines`
  return [
    `export interface ${type} {`,
    ...signatures.map((signature) => `  ${signature.replace('(', ': (').replace('):', ') =>')}`),
    '}',
    `export const ${name}Module: Binary<${type}> = '${Buffer.from(binary).toString('base64')}'`,
  ].join('\n')
}

const roundUp = (size, unit) => Math.ceil(size / unit) * unit

const probe = await compile('assembly/probe.ts', ['--initialMemory', '4'])
const parts = [
  "import type { Binary, LoopRoutines } from '../runtime/binary.js'",
  binding('probe.ts', probe.signatures, optimise(probe.module)),
]
// The modules share one memory, so each one's static data starts after that of the one before.
let staticEnd = LOW_MEMORY
for (const file of readdirSync('assembly/modules').sort()) {
  if (!file.endsWith('.ts')) continue
  const flags = ['--importMemory', '--noExportMemory', '--memoryBase', String(staticEnd)]
  const { module, signatures } = await compile(`assembly/modules/${file}`, flags)
  staticEnd = roundUp(Math.max(staticEnd, ...endsOfStaticData(module)), 16)
  parts.push(binding(file, signatures, optimise(module)))
}
const callers = ["import type { LoopRoutines } from '../runtime/binary.js'"]
for (const file of readdirSync('src/loops').sort()) {
  const { codes, caller } = await compileLoops(`src/loops/${file}`)
  for (const [name, code] of codes) {
    // This drops the compiler's spare locals, which are bytes in every bundle.
    const binary = Buffer.from(optimise(binaryen.readBinary(Buffer.from(code, 'base64'))))
    parts.push(`export const ${name}Module: Binary<LoopRoutines> = '${binary.toString('base64')}'`)
  }
  callers.push(`export const call${capitalised(nameOf(file))} = ${caller}`)
}
parts.push(
  `/** Static data lies below this. */\nexport const FIRST_FREE = ${roundUp(staticEnd, 4096)}`,
)

rmSync('src/generated', { recursive: true, force: true })
mkdirSync('src/generated')
writeFileSync('src/generated/modules.ts', `${parts.join('\n\n')}\n`)
writeFileSync('src/generated/callers.ts', `${callers.join('\n\n')}\n`)
