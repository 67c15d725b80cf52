/** What differs between Node and a browser. Each is asked for only if the file needs it. */
export interface Host {
  /** The file that a buffer's URI names. It is never asked for a data URI. */
  buffer(uri: string): Uint8Array | Promise<Uint8Array>
  /** What `createDecoderModule` of draco3dgltf gives. */
  dracoDecoder(): Promise<unknown>
}
