/** The command's flags. A step that is not set is on with `optimize`, and otherwise off. */
export interface BakeOptions {
  /** A ready layout such as `'lit'`, or a list such as `'position,normal:snorm8x4,uv'`. */
  readonly layout?: string
  /** Made anew even where the model has them. */
  readonly recompute?: readonly ('normal' | 'tangent')[]
  /** Turns on every step, for the smallest file that looks the same. */
  readonly optimize?: boolean
  /** Joins vertices that are alike: exactly, or within a distance in the mesh's own units. */
  readonly weld?: boolean | number
  /** Drops the attributes that no material can use. */
  readonly prune?: boolean
  /** Whether missing tangents are made for every mesh, or only where a normal map needs them. */
  readonly tangents?: 'always' | 'needed'
  /** Stores attributes in whole numbers, but for those whose format `layout` names. */
  readonly quantize?: boolean
  /** Orders triangles and vertices for the GPU's caches. */
  readonly reorder?: boolean
  /** Compresses with EXT_meshopt_compression. */
  readonly compress?: boolean
  /** For `quantize`, from 2 to 16. The default is 14. */
  readonly positionBits?: number
  /** For `quantize`, from 2 to 16. The default is 12. */
  readonly uvBits?: number
  /** For `quantize`, from 2 to 16, and for tangents too. The default is 8. */
  readonly normalBits?: number
  /** Drops an extension that cannot be carried through safely, instead of refusing the file. */
  readonly allowLoss?: boolean
  /** The default, `'auto'`, takes the first of the others that can run. */
  readonly backend?: 'auto' | 'native' | 'wasm' | 'scalar'
}
