import type { Operand } from '@diecast/core'
import { copyRows } from '@diecast/core/backend'
import { COPY_SRC, STORAGE, UNIFORM } from './batch.js'
import type { Computer } from './compute.js'

/** `count` vectors of `width` floats. */
export interface Block extends Operand {
  readonly count: number
  readonly width: number
}

/** One run of a shader of Diecast's own. */
export interface Job {
  readonly shader: string
  readonly sizes: readonly [rows: number, inner: number, columns: number]
  readonly groups: number
  readonly a: Block
  readonly b: Block
  readonly target: Block
}

/** Writes the target only once all has gone well. */
export async function runJob(
  computer: Computer,
  { shader, sizes, groups, a, b, target }: Job,
): Promise<void> {
  const pipeline = await computer.pipelineFor(shader)
  return computer.run((batch) => {
    const buffers = [
      batch.create(16, UNIFORM, (memory) => new Uint32Array(memory).set(sizes)),
      ...[a, b].map((block) =>
        batch.create(byteLengthOf(block), STORAGE, (memory) =>
          copyRows(packed(memory, block), block, block.count, block.width),
        ),
      ),
      batch.create(byteLengthOf(target), STORAGE | COPY_SRC),
    ]
    const bound = buffers.map((buffer) => ({ buffer }))
    batch.dispatch(pipeline, bound, groups)
    const result = batch.readBack(buffers[3])
    return () =>
      copyRows(target, packed(result.getMappedRange(), target), target.count, target.width)
  })
}

function byteLengthOf({ count, width }: Block): number {
  return 4 * count * width
}

function packed(memory: ArrayBuffer, { width }: Block): Operand {
  return { array: new Float32Array(memory), offset: 0, stride: width }
}
