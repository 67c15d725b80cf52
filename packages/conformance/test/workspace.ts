import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '../../..')

export const manifestOf = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The folders under `packages` and `apps`, from the root. */
export const folders = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}`),
)

export const published = folders.filter((path) => !manifestOf(join(root, path)).private)

export const libraries = published.filter((path) => path.startsWith('packages/'))

/** What a user can import from a package. */
export function entriesOf(path: string) {
  const { name, exports } = manifestOf(join(root, path))
  return Object.entries<{ types: string; default: string }>(exports).map(([subpath, files]) => ({
    specifier: name + subpath.slice(1),
    types: join(root, path, files.types),
    code: join(root, path, files.default),
  }))
}
