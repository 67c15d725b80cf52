import type { Built } from '../meshes/build.js'
import type { Settings } from '../settings.js'
import { byteDiagram } from './byte-diagram.js'
import { byId, element } from './dom.js'
import { highlighted, snippet } from './snippet.js'

export function showFacts(
  built: Built,
  settings: Settings,
  renderer: string,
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
    renderer,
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
  const api = renderer === 'WebGPU' ? 'webgpu' : 'webgl'
  byId('code').replaceChildren(...highlighted(snippet(settings, layout, api, fileName)))
}

export function showMessage(text = ''): void {
  byId('message').textContent = text
  byId('message').hidden = text === ''
}

export function enableCopying(): void {
  const button = byId('copy')
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(byId('code').textContent)
      button.textContent = 'Copied'
    } catch {
      // A page served without HTTPS has no clipboard.
      getSelection()?.selectAllChildren(byId('code'))
      button.textContent = 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500)
  }
  button.addEventListener('click', () => void copy())
}

function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`
}

function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}
