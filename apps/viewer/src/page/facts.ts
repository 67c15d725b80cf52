import type { Built } from '../meshes/build.js'
import type { Settings } from '../settings.js'
import { byteDiagram } from './byte-diagram.js'
import { byId, element } from './dom.js'
import { highlighted } from './highlight.js'
import { LABELS } from './labels.js'
import { snippet } from './snippet.js'

export function showFacts(
  built: Built,
  settings: Settings,
  /** The API in use, which is not the chosen one after a fallback. */
  api: Settings['api'],
  fileName: string | undefined,
): void {
  const { layout, vertexCount, indices } = built.mesh
  const share = layout.stride / built.floatStride
  const texts = {
    title: fileName ?? settings.shape,
    counts: `${counted(vertexCount, 'vertex', 'vertices')} · ${counted(indices.length / 3, 'triangle', 'triangles')}`,
    stride: `${layout.stride} bytes`,
    saving: share < 1 ? `${Math.round(100 * (1 - share))}% smaller` : 'no smaller',
    indices: `${size(indices.byteLength)}, ${8 * indices.BYTES_PER_ELEMENT}-bit`,
    // A browser's clock is no finer than this.
    timing: `${built.backend}, in ${built.milliseconds < 0.1 ? 'under 0.1' : built.milliseconds.toFixed(1)} ms`,
    renderer: LABELS[api] ?? api,
  }
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text

  const bar = (label: string, stride: number): HTMLElement[] => [
    element('span', {}, label),
    element('span', { class: 'bar', style: `width: ${(100 * stride) / built.floatStride}%` }),
    element('span', {}, size(stride * vertexCount)),
  ]
  byId('sizes').replaceChildren(
    ...bar('This layout', layout.stride),
    ...bar('All float32', built.floatStride),
  )
  byId('bytes').replaceChildren(...byteDiagram(layout))
  byId('code').replaceChildren(...highlighted(snippet(settings, layout, api, fileName)))
}

function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`
}

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}
