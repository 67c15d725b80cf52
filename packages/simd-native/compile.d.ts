export const SOURCES: string

export function compile(options: {
  output: string
  arch?: string
  compiler?: string
  flags?: string[]
  main?: string
}): Promise<void>
