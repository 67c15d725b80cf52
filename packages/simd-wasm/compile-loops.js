// Compiles the kernels in a file of src/loops ahead of tsup, so that neither the package's users nor
// its tests need the plugin.
import diecast from '@diecast/unplugin/esbuild'
import { build } from 'esbuild'
import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'

const ENTRY = 'src/generated/programs.js'

async function load(file, plugins = []) {
  const options = { entryPoints: [file], bundle: true, format: 'esm', write: false, plugins }
  const [{ text }] = (await build(options)).outputFiles
  return import(`data:text/javascript,${encodeURIComponent(text)}`)
}

async function programsOf(file, names) {
  const table = `{ ${names.join(', ')} }`
  mkdirSync('src/generated', { recursive: true })
  writeFileSync(
    ENTRY,
    `import { compileKernels, template } from '@diecast/core'
    import ${table} from ${JSON.stringify(resolve(file))}
    export default template((kernels) => compileKernels(kernels, 'wasm'))(${table})`,
  )
  return (await load(ENTRY, [diecast()])).default
}

/** A function that takes a kernel's arguments as it declares them, and passes them as it was compiled. */
function callerOf(name, { parameters }, program) {
  const { code, obstacle, mayFail, tables, spans, inputs } = program ?? {}
  if (!code) throw new Error(`${name} was not compiled: ${obstacle}`)
  const values = String(inputs).match(/^\(args, count\) => \[(.*)\]$/s)?.[1]
  if (mayFail || tables || values === undefined)
    throw new Error(`${name} needs more of onWasm than a call of its routine`)

  // An array that is read only at constant indices has an empty span, and its items are inputs.
  const keys = spans({}, 1).map(([key, , low, high]) => (high < low ? undefined : key))
  const types = Object.entries(parameters).map(
    ([key, type]) =>
      `${key}: ${type === Number || keys.includes(key) ? 'number' : 'ArrayLike<number>'}`,
  )
  const addresses = keys.map((key) => key ?? 0)
  return `({ run }: LoopRoutines, ${types.join(', ')}, count: number): number =>
  run(0, count, ${addresses.join(', ')}, ${values.replaceAll('args.', '')})`
}

/** The base64 of each kernel that the file exports, and the source of the caller that they share. */
export async function compileLoops(file) {
  const kernels = await load(file)
  const names = Object.keys(kernels)
  const programs = await programsOf(file, names)
  const [caller, ...others] = names.map((name) => callerOf(name, kernels[name], programs?.[name]))
  if (others.some((other) => other !== caller))
    throw new Error(`the kernels of ${file} take different arguments; give each a file`)
  return { codes: names.map((name) => [name, programs[name].code]), caller }
}
