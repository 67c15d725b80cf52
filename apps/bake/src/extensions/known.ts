/** Undone on reading. */
export const COMPRESSION = [
  'KHR_draco_mesh_compression',
  'EXT_meshopt_compression',
  'KHR_meshopt_compression',
]

// Not here: KHR_accessor_float16, KHR_accessor_float64 and KHR_mesh_primitive_restart, which change
// what an accessor or an index means in ways that baking does not follow.
const known = new Set([
  ...COMPRESSION,
  'CESIUM_primitive_outline',
  'CESIUM_RTC',
  'EXT_instance_features',
  'EXT_mesh_features',
  'EXT_mesh_gpu_instancing',
  'EXT_structural_metadata',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_animation_pointer',
  'KHR_gaussian_splatting',
  'KHR_lights_punctual',
  'KHR_materials_anisotropy',
  'KHR_materials_clearcoat',
  'KHR_materials_diffuse_transmission',
  'KHR_materials_dispersion',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_iridescence',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_materials_variants',
  'KHR_materials_volume',
  'KHR_mesh_quantization',
  'KHR_node_hoverability',
  'KHR_node_selectability',
  'KHR_node_visibility',
  'KHR_texture_basisu',
  'KHR_texture_transform',
  'KHR_xmp_json_ld',
  'MSFT_lod',
  'MSFT_texture_dds',
])

/** Whether we know what the extension refers to, and so that baking leaves it working. */
export function isKnown(name: string): boolean {
  return known.has(name)
}

const withoutData = new Set([
  'ADOBE_materials_clearcoat_specular',
  'ADOBE_materials_clearcoat_tint',
  'ADOBE_materials_thin_transparency',
  'AGI_articulations',
  'AGI_stk_metadata',
  'EXT_lights_image_based',
  'EXT_texture_astc',
  'GODOT_single_root',
  'KHR_implicit_shapes',
  'KHR_interactivity',
  'KHR_physics_rigid_bodies',
  'MSFT_packing_normalRoughnessMetallic',
  'MSFT_packing_occlusionRoughnessMetallic',
  'VRM',
  'VRMC_materials_hdr_emissiveMultiplier',
  'VRMC_materials_mtoon',
  'VRMC_node_constraint',
  'VRMC_springBone',
  'VRMC_springBone_extended_collider',
  'VRMC_vrm',
  'VRMC_vrm_animation',
])

/**
 * Whether the extension names no accessor, buffer view or vertex. It may still name nodes, meshes
 * and materials in ways that we do not follow, so it is not known.
 */
export function namesNoData(name: string): boolean {
  return withoutData.has(name)
}
