import { bakeInput } from './bake-input.js'
import { asDiecastError } from './errors.js'
import type { BakeOptions } from './options/bake-options.js'
import { asKey } from './options/spelling.js'
import { targetOf } from './options/target-of.js'
import { pathOrBytes } from './read/input.js'
import type { BakeResult } from './result.js'
import { joinPieces } from './write/join-pieces.js'

export type { BakeOptions } from './options/bake-options.js'
export type { BakeReport, BakeResult, BeforeAndAfter, WorstError } from './result.js'

/**
 * Bakes a `.glb` or `.gltf`, given as a path or as its bytes, or a shape by name. It writes no
 * file, and rejects with a `DiecastError`.
 */
export async function bake(
  input: string | URL | Uint8Array | ArrayBuffer,
  options: BakeOptions = {},
): Promise<BakeResult> {
  try {
    const { pieces, report } = await bakeInput(pathOrBytes(input), targetOf(options, asKey))
    return { glb: joinPieces(pieces), report }
  } catch (cause) {
    throw asDiecastError(cause)
  }
}
