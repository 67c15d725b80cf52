/** A figure of the input, and of the output. */
export interface BeforeAndAfter {
  readonly before: number
  readonly after: number
}

/** What rounding and welding cost. */
export interface WorstError {
  /** A distance, in the mesh's own units. */
  readonly position: number
  /** An angle, in degrees. */
  readonly normal: number
  /** A distance, where the texture is 1 wide before any transform. */
  readonly uv: number
}

/** What a bake did. */
export interface BakeReport {
  /** Vertices that primitives share count once. */
  readonly vertices: BeforeAndAfter
  readonly triangles: number
  /** The furthest that any vertex's value moved, in the rest pose. */
  readonly worstError: WorstError
  /** For each triangle, with a first-in cache of 16 vertices. */
  readonly cacheMisses: BeforeAndAfter
  /** `before` includes the buffers and images that the input names. */
  readonly bytes: BeforeAndAfter
  readonly milliseconds: number
  /** `native`, `wasm` or `scalar`. */
  readonly backend: string
  /** Sentences, for people, on what was dropped, kept, skipped or scaled. */
  readonly notes: readonly string[]
}

/** What `bake` gives. */
export interface BakeResult {
  /** The whole file. It fills its own `ArrayBuffer`. */
  readonly glb: Uint8Array<ArrayBuffer>
  readonly report: BakeReport
}
