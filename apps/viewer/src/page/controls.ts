import { CHANNELS, choices, type Choice, type Settings } from '../settings.js'
import { byId, element } from './dom.js'
import { createKernelPanel } from './kernel-panel.js'
import { LABELS } from './labels.js'
import { listenToOptions, showOptions } from './option-controls.js'

export interface Listeners {
  onChange(key: string, value: string): void
  onFiles(files: File[]): void
}

const RADIOS = ['view', 'storage', 'deform'] as const
const SELECTS = ['shape', 'api', 'backend', ...CHANNELS] as const

/** Stands for an open file in the list of shapes, so that choosing any shape is a change. */
const fileOption = new Option('', 'file')

export function createControls(listeners: Listeners): void {
  byId('channels').append(
    ...CHANNELS.map((name) =>
      element(
        'label',
        { 'data-channel': name },
        element('span', {}, name),
        element('select', { id: name }),
      ),
    ),
  )
  for (const key of SELECTS)
    byId(key).append(...choices[key].map((value) => new Option(LABELS[value] ?? value, value)))
  for (const name of RADIOS) {
    byId(name).append(
      ...choices[name].map((value) =>
        element('label', {}, element('input', { type: 'radio', name, value }), LABELS[value]!),
      ),
    )
  }
  for (const key of [...SELECTS, ...RADIOS, 'detail'] as const) {
    byId(key).addEventListener('input', ({ target }) =>
      listeners.onChange(key, (target as HTMLInputElement).value),
    )
  }
  createKernelPanel((backend) => listeners.onChange('kernel', backend))
  listenToOptions((key, value) => listeners.onChange(key, value))
  listenForFiles((files) => files.length > 0 && listeners.onFiles(files))
}

function listenForFiles(onFiles: (files: File[]) => void): void {
  const input = byId<HTMLInputElement>('files')
  input.addEventListener('change', () => {
    onFiles([...input.files!])
    // So that the same file can be opened again once it is mended.
    input.value = ''
  })
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      event.preventDefault()
      document.body.classList.toggle('dragging', type === 'dragover')
      if (type === 'drop') onFiles([...(event.dataTransfer?.files ?? [])])
    })
  }
}

export function showSettings(settings: Settings, fileName: string | undefined): void {
  for (const key of [...SELECTS, 'detail'] as const)
    byId<HTMLInputElement>(key).value = String(settings[key])
  for (const name of RADIOS) {
    for (const radio of byId(name).querySelectorAll('input')) {
      radio.checked = radio.value === settings[name]
      radio.disabled = settings[radio.value as Choice] === 'none'
    }
  }
  byId<HTMLInputElement>('detail').disabled = fileName !== undefined
  showOptions(settings, fileName !== undefined)
  fileOption.remove()
  if (fileName === undefined) return
  fileOption.text = fileName
  byId('shape').prepend(fileOption)
  fileOption.selected = true
}
