import { STORAGE, type Batch } from '../batch.js'
import { THREADS } from '../shaders.js'

/** Copies `a` to `b`, unless `c` is 0. A copy command could not wait for that, and needs more usages. */
export const COPY_IF =
  '@group(0)@binding(0)var<storage>a:array<u32>;' +
  '@group(0)@binding(1)var<storage,read_write>b:array<u32>;' +
  '@group(0)@binding(2)var<storage>c:u32;' +
  '@compute@workgroup_size(64)' +
  'fn main(@builtin(global_invocation_id)g:vec3u,@builtin(num_workgroups)n:vec3u){' +
  'let i=g.y*n.x*64+g.x;if c!=0&&i<arrayLength(&a){b[i]=a[i];}}'

/**
 * Saves a part of a user's buffer. The function that it returns puts that back if the first word of
 * `outcome` is set. Both are in the one batch, so no other work sees what a failed call wrote.
 */
export function save(
  batch: Batch,
  copyIf: GPUComputePipeline,
  part: GPUBufferBinding,
): (outcome: GPUBuffer) => void {
  const copy = (from: GPUBufferBinding, to: GPUBufferBinding, buffer: GPUBuffer): void =>
    batch.dispatch(copyIf, [from, to, { buffer, size: 4 }], Math.ceil(part.size! / 4 / THREADS))
  const saved = { buffer: batch.create(part.size!, STORAGE) }
  const always = batch.create(4, STORAGE, (memory) => new Uint32Array(memory).fill(1))
  copy(part, saved, always)
  return (outcome) => copy(saved, part, outcome)
}
