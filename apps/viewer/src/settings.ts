import { defineLayout, type Layout, type VertexFormat } from '@diecast/geometry'
import { defineConfig, parseConfig, type Config } from '@diecast/policies'
import { shapes, type ShapeName } from './meshes/shapes.js'

export const CHANNELS = ['position', 'normal', 'tangent', 'uv', 'color'] as const

/** What the page can be set to. The first of each is the default. */
export const choices = {
  shape: Object.keys(shapes) as [ShapeName, ...ShapeName[]],
  position: ['float32x3', 'float16x4', 'snorm16x4', 'snorm8x4'],
  normal: ['snorm8x4', 'snorm16x4', 'float16x4', 'float32x3', 'none'],
  tangent: ['snorm8x4', 'snorm16x4', 'float16x4', 'float32x4', 'none'],
  uv: ['float16x2', 'unorm16x2', 'unorm8x2', 'float32x2', 'none'],
  color: ['none', 'unorm8x4', 'float32x3', 'float32x4'],
  storage: ['interleaved', 'planar'],
  view: ['lit', 'normal', 'tangent', 'uv'],
  api: ['webgpu', 'webgl'],
  backend: ['wasm', 'scalar'],
  detail: [4, 1, 2, 3, 5, 6, 7, 8],
} as const

type Fields = { readonly [Key in keyof typeof choices]: { readonly oneOf: (typeof choices)[Key] } }

const Page = defineConfig(
  'the address',
  Object.fromEntries(Object.entries(choices).map(([key, oneOf]) => [key, { oneOf }])) as Fields,
)

export type Settings = Config<typeof Page>

/** Settings from a query such as `?shape=cone&uv=none`. Keys that are not ours are passed over. */
export function parseSettings(query: string | Record<string, string>): Settings {
  const ours = [...new URLSearchParams(query)].filter(([key]) => Object.hasOwn(choices, key))
  return parseConfig(Page, Object.fromEntries(ours))
}

/** The query that gives these settings again. */
export function toQuery(settings: Settings): Record<string, string> {
  const changed = Object.entries(settings).filter(
    ([key, value]) => value !== choices[key as keyof Settings][0],
  )
  return Object.fromEntries(changed.map(([key, value]) => [key, String(value)]))
}

export function layoutOf(settings: Settings): Layout {
  const formats: Record<string, VertexFormat> = {}
  for (const name of CHANNELS) if (settings[name] !== 'none') formats[name] = settings[name]
  return defineLayout(formats, { storage: settings.storage })
}
