import { staticAssert } from '@diecast/core'
import { configure, defineConfig, type ConfigDefinition, type Fields } from '@diecast/policies'

// These run inside a constexpr, so with the plugin they fail the build and are not bundled.

/** Checks a model's circuit. The keys in `omissible` have no fixed default, and may be left out. */
export function readCircuit<Circuit extends object, const F extends Fields>(
  name: string,
  circuit: Circuit,
  fields: F,
  omissible: Fields,
): Circuit & Required<Pick<Circuit, keyof F & keyof Circuit>> {
  const all = { ...fields } as Record<string, Fields[string]>
  for (const [key, field] of Object.entries(omissible))
    all[key] = circuit?.[key as keyof Circuit] === undefined ? { from: () => undefined } : field
  return configure<ConfigDefinition, never>(defineConfig(name, all), circuit as never) as never
}

/** Each value is a whole number from `least` to `most`, a list of such, or left out. */
export function checkWhole(
  values: Readonly<Record<string, number | readonly number[] | undefined>>,
  least: number,
  most = Infinity,
): void {
  const range = most < Infinity ? `from ${least} to ${most}` : `${least} or more`
  for (const [name, value] of Object.entries(values)) {
    for (const each of [value ?? []].flat()) {
      staticAssert(
        Number.isInteger(each) && each >= least && each <= most,
        `${name} ${each === value ? 'is' : 'has'} ${each}; it must be a whole number, ${range}`,
        'invalid-option',
      )
    }
  }
}
