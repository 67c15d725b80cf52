import { DiecastError } from '@diecast/core'
import { decodeDataUri, invalidGltf, isDataUri } from '@diecast/gltf-reader'
import { extname, relative, sep } from 'node:path'
import type { Image } from '../model.js'
import { readWholeFile } from './read-file.js'
import { resolveUri } from './resolve-uri.js'

/** How each kind of image that glTF and its extensions allow begins, read as Latin-1. */
const imageSignatures: Record<string, RegExp> = {
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/avif': /^.{4}ftypavi[fs]/s,
  'image/ktx2': /^\xabKTX 20/,
  'image/vnd-ms.dds': /^DDS /,
  'image/gif': /^GIF8/,
  'image/bmp': /^BM/,
}

/** Reads the buffers and images that a model names, each file once. */
export class Resources {
  /** Bytes read from disk. */
  byteLength: number
  readonly #files = new Map<string, Uint8Array>()
  readonly #folder: string | undefined

  constructor(folder: string | undefined, byteLength: number) {
    this.#folder = folder
    this.byteLength = byteLength
  }

  buffer(uri: string): Uint8Array {
    const path = this.#resolve(uri)
    if (!/^\.(bin|glbin|glbuf)$/i.test(extname(path))) this.#checkInside(path, uri, 'a .bin file')
    return this.#read(path, uri)
  }

  image(uri: string, declaredType: string | undefined): Image {
    const path = isDataUri(uri) ? undefined : this.#resolve(uri)
    const bytes = path === undefined ? decodeDataUri(uri) : this.#read(path, uri)
    const start = String.fromCharCode(...bytes.subarray(0, 12))
    const found = Object.keys(imageSignatures).find((type) => imageSignatures[type].test(start))
    if (!found && path !== undefined) this.#checkInside(path, uri, 'an image')
    if (bytes.length === 0) throw invalidGltf(`the image '${uri.slice(0, 80)}' is empty`)
    const guessed =
      /^data:([^;,]+)/i.exec(uri)?.[1] ?? `image/${extname(uri).slice(1).toLowerCase()}`
    return { bytes, mimeType: found ?? declaredType ?? guessed }
  }

  #resolve(uri: string): string {
    if (this.#folder !== undefined) return resolveUri(this.#folder, uri)
    throw new DiecastError(
      'refused-uri',
      `it names the file '${uri}', and bytes have no folder to find that in; give the model's path`,
    )
  }

  #read(path: string, uri: string): Uint8Array {
    let bytes = this.#files.get(path)
    if (!bytes) {
      bytes = readWholeFile(path, `'${uri}'`, this.byteLength)
      this.#files.set(path, bytes)
      this.byteLength += bytes.length
    }
    return bytes
  }

  /** Assets are often shared through `..`, but that must not pull just any file into the output. */
  #checkInside(path: string, uri: string, expected: string): void {
    if (relative(this.#folder!, path).split(sep)[0] !== '..') return
    throw new DiecastError(
      'refused-uri',
      `'${uri}' is outside the model's folder, and is not ${expected}`,
    )
  }
}
