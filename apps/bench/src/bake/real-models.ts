import { Logger, NodeIO, PropertyType } from '@gltf-transform/core'
import { ALL_EXTENSIONS } from '@gltf-transform/extensions'
import { prune, unpartition } from '@gltf-transform/functions'
import { MeshoptDecoder } from 'meshoptimizer/decoder'
import { existsSync, readdirSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { path } from './processes.js'

/** A PNG of one white pixel. */
export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==',
  'base64',
)

export const io = new NodeIO()
  .setLogger(new Logger(Logger.Verbosity.SILENT))
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'meshopt.decoder': MeshoptDecoder })

/** The files of each model, by its name. Samples come in several encodings, which count as one. */
export function findModels(): Map<string, string[]> {
  const { MODELS } = process.env
  const shared = ['games', 'samples'].map((name) => path(`../../../../../shared/models/${name}`))
  const models = new Map<string, string[]>()
  for (const folder of MODELS ? [MODELS] : shared.filter((each) => existsSync(each))) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    for (const file of files.filter((each) => /\.gl(b|tf)$/i.test(each)).sort()) {
      const name = basename(file, extname(file))
      models.set(name, [...(models.get(name) ?? []), join(folder, file)])
    }
  }
  return models
}

/**
 * Writes the first of the files that can be read with no animation, and a pixel for each image, so
 * that materials still read their UVs. Returns whether there was one.
 */
export async function writeGeometryOnly(files: string[], output: string): Promise<boolean> {
  await MeshoptDecoder.ready
  for (const file of files) {
    const document = await io.read(file).catch(() => undefined)
    if (!document) continue
    const root = document.getRoot()
    for (const animation of root.listAnimations()) {
      for (const part of [...animation.listChannels(), ...animation.listSamplers()]) part.dispose()
      animation.dispose()
    }
    for (const texture of root.listTextures()) texture.setImage(PIXEL).setMimeType('image/png')
    for (const extension of root.listExtensionsUsed())
      if (extension.extensionName.endsWith('_compression')) extension.dispose()
    await document.transform(
      prune({ propertyTypes: [PropertyType.ACCESSOR], keepAttributes: true }),
      unpartition(),
    )
    await io.write(output, document)
    return true
  }
  return false
}
