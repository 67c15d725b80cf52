/** A figure of the input, and of the output. */
export interface BeforeAndAfter {
  readonly before: number
  readonly after: number
}

/** What a bake did. */
export interface BakeReport {
  /** Vertices that primitives share count once. */
  readonly vertices: BeforeAndAfter
  readonly triangles: number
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
