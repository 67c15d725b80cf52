import { catalogue, finer, type PlainOptions, type Shape } from '@diecast/shape-catalogue'
import { POSES } from './poses.js'

/** The catalogue, with the shape that the page starts with first. */
export const shapes: Readonly<Record<string, Shape>> = {
  torusKnot: catalogue.get('torusKnot')!,
  ...Object.fromEntries(catalogue),
}

export interface ShapeSettings {
  readonly shape: string
  readonly detail: number
  /** Those of the shape's options that the user has set. */
  readonly options: PlainOptions
}

/** What the shape is called with. */
export function optionsOf({ shape, detail, options }: ShapeSettings): Record<string, unknown> {
  return { ...(POSES[shape]?.options(detail) ?? finer(shapes[shape], detail)), ...options }
}

/** The same, each as code. */
export function optionsAsCode(settings: ShapeSettings): string[] {
  const { texts = {} } = POSES[settings.shape] ?? {}
  return Object.entries(optionsOf(settings)).map(
    ([key, value]) => `${key}: ${texts[key] ?? JSON.stringify(value).replaceAll(',', ', ')}`,
  )
}
