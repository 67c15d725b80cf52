import type { VertexFormat } from './format.js'

/** A format for each channel name, as in `{ position: 'float32x3', uv: 'float16x2' }`. */
export interface ChannelFormats {
  readonly [name: string]: VertexFormat
}

/** Where one channel is in a mesh's buffers. */
export interface Channel<Format extends VertexFormat = VertexFormat> {
  readonly format: Format
  /** An index into the mesh's `buffers` and the layout's `strides`. */
  readonly buffer: number
  /** Bytes from the start of a vertex in that buffer. */
  readonly offset: number
}

/** The choices of a layout. The defaults are glTF's. */
export interface LayoutOptions {
  /** One buffer of whole vertices (the default), or one buffer for each channel. */
  readonly storage?: 'interleaved' | 'planar'
  /** The default, `auto`, uses 16 bits for up to 65,535 vertices. */
  readonly index?: 'auto' | 'uint16' | 'uint32'
  /** `left` mirrors z and reverses the winding. The default is `right`. */
  readonly handedness?: 'right' | 'left'
  /** The corner of an image that UV (0, 0) names. The default is `top-left`. */
  readonly uvOrigin?: 'top-left' | 'bottom-left'
}

/** How vertices are stored: frozen, plain data. */
export interface Layout<Formats = ChannelFormats> extends Required<LayoutOptions> {
  /** Each channel's format and place, by name. */
  readonly channels: { readonly [Name in keyof Formats]: Channel<Formats[Name] & VertexFormat> }
  /** Bytes that one vertex takes, over all buffers. */
  readonly stride: number
  /** Bytes from one vertex to the next, in each buffer. */
  readonly strides: readonly number[]
}
