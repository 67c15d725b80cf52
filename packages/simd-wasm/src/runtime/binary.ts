declare const routines: unique symbol

/**
 * A module of `assembly/modules` in base64, typed by its exports. Their pointers and strides are in
 * bytes, and they check no length. Each region has 64 spare bytes after it, so that they may load a
 * whole vector at its last element.
 */
export type Binary<Routines> = string & { readonly [routines]?: Routines }
