import type { Source } from '@diecast/compiler'
import type { GivenMap } from '../plugin/source.js'

const COMMENT = '//# sourceMappingURL=data:application/json'

/** esbuild takes a plugin's map only from a comment. */
export function withInlineMap({ code, map }: Source): string {
  if (!map) return code
  return `${code}\n${COMMENT};base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`
}

export function inlineMapOf(code: string): GivenMap | undefined {
  const start = code.lastIndexOf(COMMENT)
  const encoded = start >= 0 && /base64,(\S+)/.exec(code.slice(start))?.[1]
  try {
    return encoded ? (JSON.parse(Buffer.from(encoded, 'base64').toString()) as GivenMap) : undefined
  } catch {
    return undefined
  }
}
