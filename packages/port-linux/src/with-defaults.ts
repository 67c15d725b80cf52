import { staticAssert } from '@diecast/core'

/** A config's values with their defaults. A key that has none is refused. */
export function withDefaults<Config extends object>(
  owner: string,
  given: Partial<Config> | undefined,
  defaults: Config,
): Config {
  staticAssert(
    given === undefined || typeof given === 'object',
    `${owner} takes { path: '…' }`,
    'invalid-option',
  )
  const entries = Object.entries(given ?? {}).filter(([, value]) => value !== undefined)
  for (const [key, value] of entries) {
    staticAssert(
      key in defaults,
      `${owner} has no option '${key}', only ${Object.keys(defaults).join(', ')}`,
      'invalid-option',
    )
    const type = typeof defaults[key as keyof Config]
    staticAssert(typeof value === type, `${owner}'s ${key} must be a ${type}`, 'invalid-option')
  }
  return { ...defaults, ...Object.fromEntries(entries) }
}
