import { DiecastError } from '@diecast/core'
import { isSameName, spellingsOf } from '@diecast/gltf-reader'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The path that a relative URI names, however its exporter spelt it. Refuses any other URI. */
export function resolveUri(folder: string, uri: string): string {
  const spellings = spellingsOf(uri)
  if (spellings.some((name) => /^\s*(\/|[a-z][a-z\d+.-]*:)/i.test(name))) {
    throw new DiecastError(
      'refused-uri',
      `'${uri}' is a remote or absolute URI, which is never read; ` +
        'put the file beside the model, and name it by a relative path',
    )
  }
  const paths = spellings.map((name) => join(folder, name))
  return paths.find(existsSync) ?? findIgnoringCase(folder, spellings[0]) ?? paths[0]
}

function findIgnoringCase(folder: string, relative: string): string | undefined {
  let path = folder
  for (const part of relative.split('/')) {
    if (existsSync(join(path, part))) {
      path = join(path, part)
      continue
    }
    const matches = entriesOf(path).filter((entry) => isSameName(entry, part))
    if (matches.length !== 1) return undefined
    path = join(path, matches[0])
  }
  return path
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
