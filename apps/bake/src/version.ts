import { readFileSync } from 'node:fs'

/** This file is one folder below the manifest, as source and once bundled. */
export function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}
