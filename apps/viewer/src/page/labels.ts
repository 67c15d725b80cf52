/** The choices that the page shows under another name than their value. */
export const LABELS: Record<string, string | undefined> = {
  lit: 'Lit',
  normal: 'Normals',
  tangent: 'Tangents',
  uv: 'UVs',
  interleaved: 'Interleaved',
  planar: 'Planar',
  off: 'Off',
  ripple: 'Ripple',
  twist: 'Twist',
  wave: 'Wave',
  webgpu: 'WebGPU',
  webgl: 'WebGL 2',
}
