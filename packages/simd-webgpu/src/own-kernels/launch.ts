import type { KernelArray, KernelProgram, Reduction } from '@diecast/core'
import { COPY_SRC, gridOf, STORAGE, UNIFORM, type Batch } from '../batch.js'
import type { Computer } from '../compute.js'
import { THREADS } from '../shaders.js'
import { isResident, type Arguments } from './arguments.js'
import { COPY_IF, save } from './undo.js'
import { bytesOf, windowsOf, type Window } from './windows.js'

// The layout of the bindings is stated in the compiler's `kernel/wgsl/bindings.ts`.

/** No device asks more of a binding's offset. */
const ALIGNMENT = 256

/** How a call ended. */
export interface Outcome {
  /** The array for which an index was out of range. Nothing has then been changed. */
  readonly failedAt?: string
  readonly result?: number
}

/** A window on the device. */
interface Bound extends GPUBufferBinding {
  /** The index of the first item that the shader sees. */
  readonly first: number
  /** Set if it is a part of the caller's buffer that the shader writes. */
  readonly isChangedInPlace?: boolean
  /** Set if the results must be copied to these bytes. */
  readonly home?: Uint8Array
}

/** Runs a checked call of one element or more. */
export async function launch(
  computer: Computer,
  program: KernelProgram,
  reduce: Reduction | undefined,
  args: Arguments,
  count: number,
): Promise<Outcome> {
  const { code, mayFail } = program
  const spans = program.spans!(args, count)
  const ofParameters = spans.filter(([name]) => Object.hasOwn(args, name))
  const ofTables = spans.filter((each) => !ofParameters.includes(each))
  const windows = windowsOf(ofParameters, count, args)
  const tables = [...new Set(ofTables.map(([name]) => name))].map((name) => program.tables![name])
  const hasOutcome = Boolean(mayFail || reduce)
  const needed = windows.length + Math.sign(tables.length) + Number(hasOutcome)
  const most = computer.device.limits.maxStorageBuffersPerShaderStage
  if (needed > most) throw new Error(`it needs ${needed} storage buffers, and may have ${most}`)

  const pipeline = await computer.pipelineFor(code!)
  const mayUndo = mayFail && windows.some(({ array }) => isResident(array))
  const copyIf = mayUndo ? await computer.pipelineFor(COPY_IF) : undefined
  const groups = Math.ceil(count / THREADS)
  const [across, down] = gridOf(groups)

  return computer.run((batch) => {
    const arrays = windows.map((window) => bind(batch, window))
    const shared = tables.length > 0 ? [bindTables(batch, tables)] : []
    const header = [count, ...arrays.map(({ first }) => first), ...(shared[0]?.firsts ?? [])]
    const bound = [
      uniforms(batch, header, program.inputs!(args, count), program),
      ...arrays,
      ...shared,
    ]
    const outcome =
      hasOutcome && batch.create(8 + (reduce ? 8 * across * down : 0), STORAGE | COPY_SRC)
    const undos = arrays.flatMap((each) =>
      copyIf && each.isChangedInPlace ? save(batch, copyIf, each) : [],
    )
    batch.dispatch(pipeline, outcome ? [...bound, { buffer: outcome }] : bound, groups)
    if (outcome) for (const undo of undos) undo(outcome)

    const report = outcome && batch.readBack(outcome)
    const copies = arrays.map(({ buffer, home }) => home && batch.readBack(buffer))
    return () => {
      const words = report ? report.getMappedRange() : new ArrayBuffer(8)
      const [failure] = new Int32Array(words)
      if (failure) return { failedAt: spans[failure - 1][0] }
      arrays.forEach(({ home }, k) =>
        home?.set(new Uint8Array(copies[k]!.getMappedRange(), 0, home.length)),
      )
      return { result: reduce && combine(reduce, new Float32Array(words, 8)) }
    }
  })
}

function bind(batch: Batch, { array, start, end, direction }: Window): Bound {
  const size = array.BYTES_PER_ELEMENT
  // WebGPU binds nothing that is empty.
  if (!(end > start)) return { buffer: batch.create(0, STORAGE), first: 0 }
  if (isResident(array)) {
    const offset = ALIGNMENT * Math.floor((size * start) / ALIGNMENT)
    return {
      buffer: array.buffer,
      offset,
      size: 4 * Math.ceil((size * end) / 4) - offset,
      first: offset / size,
      isChangedInPlace: direction !== 'in',
    }
  }
  const bytes = bytesOf(array, start, end)
  const fill = (memory: ArrayBuffer): void => new Uint8Array(memory).set(bytes)
  return {
    buffer: batch.create(bytes.length, STORAGE | COPY_SRC, direction === 'out' ? undefined : fill),
    first: start,
    home: direction === 'in' ? undefined : bytes,
  }
}

/** One after another, each from the start of a word. So a table's first index is 0 or less. */
function bindTables(
  batch: Batch,
  tables: readonly KernelArray[],
): GPUBufferBinding & { firsts: number[] } {
  const offsets = [0]
  for (const { byteLength } of tables) offsets.push(offsets.at(-1)! + 4 * Math.ceil(byteLength / 4))
  const buffer = batch.create(offsets.at(-1)!, STORAGE, (memory) =>
    tables.forEach((table, k) => new Uint8Array(memory).set(bytesOf(table), offsets[k])),
  )
  return { buffer, firsts: tables.map((table, k) => -offsets[k] / table.BYTES_PER_ELEMENT) }
}

function uniforms(
  batch: Batch,
  header: readonly number[],
  inputs: readonly (number | boolean)[],
  { inputTypes }: KernelProgram,
): GPUBufferBinding {
  const bytes = 16 * Math.ceil((header.length + inputs.length) / 4)
  const buffer = batch.create(bytes, UNIFORM, (memory) => {
    const [ints, floats] = [new Int32Array(memory), new Float32Array(memory)]
    ints.set(header)
    inputs.forEach((value, k) => {
      const words = inputTypes![k] === 'f' ? floats : ints
      words[header.length + k] = Number(value)
    })
  })
  return { buffer }
}

/** Each work group gives two floats, whose sum is its part. The second is for long integers. */
export function combine(reduce: Reduction, parts: ArrayLike<number>): number {
  let result = reduce === 'sum' ? 0 : reduce === 'min' ? Infinity : -Infinity
  for (let k = 0; k < parts.length; k += 2) {
    // Adding 0 would lose the sign of −0.
    const part = parts[k + 1] ? parts[k] + parts[k + 1] : parts[k]
    result = reduce === 'sum' ? result + part : Math[reduce](result, part)
  }
  return result
}
