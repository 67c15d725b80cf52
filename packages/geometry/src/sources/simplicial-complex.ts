import { DiecastError } from '@diecast/core'
import { implement } from '@diecast/traits'
import { MeshSource } from './mesh-source.js'

type Rows = ArrayLike<number> | readonly ArrayLike<number>[]

/** The mesh format of stack.gl and primitive-geometry. Each list is flat, or has a row for each item. */
export interface SimplicialComplex {
  readonly positions: Rows
  readonly cells: Rows
  readonly normals?: Rows
  readonly uvs?: Rows
}

const keys = { position: 'positions', normal: 'normals', uv: 'uvs' } as const

/** `MeshSource` for `{ positions, cells }`. */
export const simplicialComplex = /* @__PURE__ */ implement(
  MeshSource,
  {
    is: (value): value is SimplicialComplex =>
      ['positions', 'cells'].every((key) => key in Object(value)),
  },
  (complex) => ({
    channel(name, components) {
      const key = Object.hasOwn(keys, name) ? keys[name as keyof typeof keys] : undefined
      return key && complex[key] && flat(key, complex[key], components)
    },
    indices: () => flat('cells', complex.cells, 3),
  }),
)

function flat(name: string, rows: Rows, width: number): ArrayLike<number> {
  if (typeof rows[0] !== 'object') return rows as ArrayLike<number>
  return (rows as readonly ArrayLike<number>[]).flatMap((row, i) => {
    if (row?.length === width) return Array.from(row)
    throw new DiecastError(
      'invalid-argument',
      `${name}[${i}] has ${row?.length} numbers, not ${width}`,
    )
  })
}
