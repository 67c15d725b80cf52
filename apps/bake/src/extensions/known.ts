import { ALL_EXTENSIONS } from '@gltf-transform/extensions'

/** Undone on reading. The output is not compressed. */
export const COMPRESSION = [
  'KHR_draco_mesh_compression',
  'EXT_meshopt_compression',
  'KHR_meshopt_compression',
]

/** These change what an accessor or an index means, in ways that baking does not follow. */
const UNSUPPORTED = ['KHR_accessor_float16', 'KHR_accessor_float64', 'KHR_mesh_primitive_restart']

const known = new Set([
  ...ALL_EXTENSIONS.map(({ EXTENSION_NAME }) => EXTENSION_NAME).filter(
    (name) => !UNSUPPORTED.includes(name),
  ),
  ...COMPRESSION,
  'EXT_instance_features',
  'KHR_animation_pointer',
  'KHR_node_hoverability',
  'KHR_node_selectability',
  'MSFT_lod',
  'MSFT_texture_dds',
])

/** Whether we know what the extension refers to, and so that baking leaves it working. */
export function isKnown(name: string): boolean {
  return known.has(name)
}
