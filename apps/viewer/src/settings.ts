import { defineLayout, type Layout, type VertexFormat } from '@diecast/geometry'
import { defineConfig, parseConfig, type Config } from '@diecast/policies'
import { isSegmentCount, type PlainOptions } from '@diecast/shape-catalogue'
import { shapes, type ShapeSettings } from './meshes/shapes.js'

export const CHANNELS = ['position', 'normal', 'tangent', 'uv', 'color'] as const

/** What the page can be set to. The first of each is the default. */
export const choices = {
  shape: Object.keys(shapes) as [string, ...string[]],
  position: ['float32x3', 'float16x4', 'snorm16x4', 'snorm8x4'],
  normal: ['snorm8x4', 'snorm16x4', 'float16x4', 'float32x3', 'none'],
  tangent: ['snorm8x4', 'snorm16x4', 'float16x4', 'float32x4', 'none'],
  uv: ['float16x2', 'unorm16x2', 'unorm8x2', 'float32x2', 'none'],
  color: ['none', 'unorm8x4', 'float32x3', 'float32x4'],
  storage: ['interleaved', 'planar'],
  view: ['lit', 'normal', 'tangent', 'uv'],
  api: ['webgpu', 'webgl'],
  backend: ['wasm', 'scalar'],
  deform: ['off', 'ripple', 'twist', 'wave'],
  kernel: ['wasm', 'scalar', 'webgpu'],
  detail: [4, 1, 2, 3, 5, 6, 7, 8],
} as const

type Fields = { readonly [Key in keyof typeof choices]: { readonly oneOf: (typeof choices)[Key] } }

const Page = defineConfig(
  'the address',
  Object.fromEntries(Object.entries(choices).map(([key, oneOf]) => [key, { oneOf }])) as Fields,
)

export type Choice = keyof typeof choices

export type Settings = Config<typeof Page> & ShapeSettings

/** In a query, it marks an option of the shape. */
export const OPTION_PREFIX = 'shape.'

/**
 * Settings from a query such as `?shape=cone&shape.height=0.5&uv=none`. Keys that are not ours are
 * passed over.
 */
export function parseSettings(query: string | Record<string, string>): Settings {
  const entries = [...new URLSearchParams(query)]
  const ours = entries.filter(([key]) => Object.hasOwn(choices, key))
  const page = parseConfig(Page, Object.fromEntries(ours))
  return { ...page, options: parseOptions(page.shape, entries) }
}

function parseOptions(shape: string, entries: [key: string, text: string][]): PlainOptions {
  const Options = defineConfig(shape, shapes[shape].defaults)
  // Only what is given is kept, as the rest follow the level of detail.
  const given = entries.filter(([key]) => key.startsWith(OPTION_PREFIX))
  const values = parseConfig(Options, Object.fromEntries(given), OPTION_PREFIX)
  const keys = given.map(([key]) => key.toLowerCase().replace(/[-_]/g, ''))
  return Object.fromEntries(
    Object.entries(values).filter(([name]) => keys.includes(OPTION_PREFIX + name.toLowerCase())),
  )
}

/** The query that gives these settings again. */
export function toQuery({ options, ...chosen }: Settings): Record<string, string> {
  const changed = Object.entries(chosen).filter(
    ([key, value]) => value !== choices[key as Choice][0],
  )
  const set = Object.entries(options).map(([name, value]) => [OPTION_PREFIX + name, value] as const)
  return Object.fromEntries([...changed, ...set].map(([key, value]) => [key, String(value)]))
}

/** With one key of the query changed. A new shape drops the options, and a new detail the counts. */
export function withSetting(settings: Settings, key: string, value: string): Settings {
  const kept = Object.entries(settings.options).filter(
    ([name]) => key !== 'shape' && !(key === 'detail' && isSegmentCount(name)),
  )
  const query = toQuery({ ...settings, options: Object.fromEntries(kept) })
  return parseSettings({ ...query, [key]: value })
}

export function layoutOf(settings: Settings): Layout {
  const formats: Record<string, VertexFormat> = {}
  for (const name of CHANNELS) if (settings[name] !== 'none') formats[name] = settings[name]
  return defineLayout(formats, { storage: settings.storage })
}
