import { defineLayout } from './define-layout.js'

/** Position and UV, as float32: 20 bytes a vertex. */
export const Textured = /* @__PURE__ */ defineLayout({ position: 'float32x3', uv: 'float32x2' })

/** Position, UV and RGB colour, as float32: 32 bytes a vertex. */
export const Colored = /* @__PURE__ */ defineLayout({
  position: 'float32x3',
  uv: 'float32x2',
  color: 'float32x3',
})

/** Position, UV and RGBA colour, as float32: 36 bytes a vertex. */
export const Translucent = /* @__PURE__ */ defineLayout({
  position: 'float32x3',
  uv: 'float32x2',
  color: 'float32x4',
})

/** Position, normal and UV, as float32: 32 bytes a vertex. */
export const Lit = /* @__PURE__ */ defineLayout({
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
})

/** Position, normal, UV and tangent, as float32: 48 bytes a vertex. */
export const NormalMapped = /* @__PURE__ */ defineLayout({
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
  tangent: 'float32x4',
})
