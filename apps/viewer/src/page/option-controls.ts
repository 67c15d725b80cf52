import { isSegmentCount } from '@diecast/shape-catalogue'
import { optionsOf, shapes, type ShapeSettings } from '../meshes/shapes.js'
import { OPTION_PREFIX } from '../settings.js'
import { byId, element } from './dom.js'

export function listenToOptions(onChange: (key: string, value: string) => void): void {
  // Not on input, as a number that is half typed may be one that the shape refuses.
  byId('options').addEventListener('change', ({ target }) => {
    const { name, type, checked, value } = target as HTMLInputElement
    onChange(OPTION_PREFIX + name, type === 'checkbox' ? String(checked) : value)
  })
}

/** A control for each option of the shape that is a number or a boolean. */
export function showOptions(settings: ShapeSettings, hidden: boolean): void {
  const panel = byId('options')
  const { defaults } = shapes[settings.shape]
  // Only for a new shape, so that a control keeps the focus while it is used.
  if (panel.dataset.shape !== settings.shape) {
    panel.dataset.shape = settings.shape
    panel.replaceChildren(...Object.entries(defaults).map(([name, value]) => control(name, value)))
  }
  panel.hidden = hidden
  const values = { ...defaults, ...optionsOf(settings) }
  for (const input of panel.querySelectorAll('input')) {
    if (input.type === 'checkbox') input.checked = values[input.name] === true
    else input.value = String(values[input.name])
  }
}

function control(name: string, initial: number | boolean): HTMLElement {
  const type = typeof initial === 'boolean' ? 'checkbox' : 'number'
  const step = isSegmentCount(name) ? '1' : 'any'
  return element('label', {}, name, element('input', { name, type, step }))
}
