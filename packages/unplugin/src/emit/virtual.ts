/** Copies and facades are imported as `PREFIX + digest + '.js'`. The digest is of their content. */
export const PREFIX = 'diecast-virtual--'

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

export interface Printed {
  readonly code: string
  readonly map?: SourceMap
  /** For a copy, the folder of its template. */
  readonly folder?: string
}

/** The modules that the plugin has made, by specifier. */
export type VirtualModules = Map<string, Printed>
