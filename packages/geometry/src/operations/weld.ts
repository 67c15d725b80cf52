import type { Backend, StoredOperand, Indices, Layout, Mesh } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption } from '../check-options.js'
import { channelInfo, type MeshHaving } from '../layout/channel-info.js'
import { allocateMesh } from '../mesh/allocate.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { pickVertices } from '../mesh/copy-vertices.js'
import { storedOperand } from '../mesh/storage.js'
import { kernelOf } from './kernel-of.js'
import { joinNearby } from './nearby.js'

/** How near two vertices must be for `weld` to join them. */
export interface WeldOptions {
  /** The greatest distance between positions that join. The default, 0, is exact. */
  readonly tolerance?: number
  /**
   * The same for each other channel, so that seams and hard edges stay. The default is `tolerance`,
   * up to 0.01; `Infinity` joins by position alone. Channels of whole numbers must always be equal.
   */
  readonly channelTolerance?: number
}

const Options = /* @__PURE__ */ defineConfig('weld', {
  tolerance: 0,
  channelTolerance: { from: (given?: number) => given },
})

/**
 * A new mesh in which vertices that are alike are one. The first of them stays, bit for bit.
 * Triangles keep their order, even those that lose their area.
 *
 * @example
 * weld(mesh, { tolerance: 1e-4 }, backend)
 */
export function weld<L extends Layout>(
  mesh: MeshHaving<L, 'position'>,
  options: WeldOptions,
  backend: Backend,
): Mesh<L> {
  checkMesh<L>(mesh)
  channelInfo(mesh.layout, 'position')
  const findEqual = kernelOf(backend, 'weld')
  const { tolerance, channelTolerance = Math.min(tolerance, 0.01) } = configure(Options, options)
  checkOption(
    'tolerance',
    tolerance,
    tolerance >= 0 && tolerance < Infinity,
    'finite, and 0 or more',
  )
  checkOption(
    'channelTolerance',
    channelTolerance,
    typeof channelTolerance === 'number' && channelTolerance >= 0,
    'a number, 0 or more',
  )

  const fields = Object.keys(mesh.layout.channels).map((name): StoredOperand => {
    const channel = channelInfo(mesh.layout, name)
    return { ...storedOperand(mesh, channel), type: channel.type, components: channel.components }
  })
  const equal = findEqual(fields, mesh.vertexCount)
  const { numbers, firsts } =
    tolerance + channelTolerance > 0 ? joinNearby(mesh, equal, tolerance, channelTolerance) : equal

  const ready = isUnindexed(mesh) ? numbers : undefined
  const result = allocateMesh<L>(mesh.layout, firsts.length, mesh.indices.length, ready)
  pickVertices(result, 0, mesh, firsts)
  if (!ready && !renumber(result.indices, mesh.indices, numbers))
    checkIndices(mesh.indices, mesh.vertexCount)
  return result
}

function isUnindexed({ indices, vertexCount }: Mesh): boolean {
  if (indices.length !== vertexCount) return false
  let differences = 0
  for (let corner = 0; corner < vertexCount; corner++) differences |= indices[corner] ^ corner
  return differences === 0
}

/** Returns false if an index is out of range. */
function renumber(target: Indices, indices: Indices, numbers: Uint32Array): boolean {
  for (let corner = 0; corner < indices.length; corner++) {
    const index = indices[corner]
    if (index >= numbers.length) return false
    target[corner] = numbers[index]
  }
  return true
}
