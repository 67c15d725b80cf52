import type { Layout } from '@diecast/geometry'
import { vertexFormat } from '@diecast/traits'
import { element } from './dom.js'

const BYTES_IN_ROW = 16

/** Each stored component's letter. A dot is padding. */
const LETTERS: Record<string, string> = {
  position: 'xyz1',
  normal: 'xyz.',
  tangent: 'xyzw',
  uv: 'uv',
  color: 'rgba',
}

interface Cell {
  readonly channel?: string
  readonly letter: string
  readonly offset: number
  readonly size: number
}

/** A vertex in rows of 16 bytes. Each buffer starts a row. */
export function byteDiagram(layout: Layout): HTMLElement[] {
  const rows = layout.strides.flatMap((stride, buffer) => {
    const cells = cellsOf(layout, buffer)
    return Array.from({ length: Math.ceil(stride / BYTES_IN_ROW) }, (_, row) =>
      rowOf(cells.filter(({ offset }) => Math.floor(offset / BYTES_IN_ROW) === row)),
    )
  })
  const legend = Object.entries(layout.channels).map(([name, { format }]) =>
    element('span', { 'data-channel': name }, `${name} ${format}`),
  )
  return [...rows, element('p', { class: 'legend' }, ...legend)]
}

function cellsOf({ channels, strides }: Layout, buffer: number): Cell[] {
  const cells: Cell[] = []
  let end = 0
  const padTo = (offset: number): void => {
    if (offset > end) cells.push({ letter: '.', offset: end, size: offset - end })
  }
  for (const [channel, placed] of Object.entries(channels).filter(
    ([, each]) => each.buffer === buffer,
  )) {
    const format = vertexFormat(placed.format)
    const size = format.size / format.components
    padTo(placed.offset)
    for (let i = 0; i < format.components; i++) {
      cells.push({ channel, letter: LETTERS[channel][i], offset: placed.offset + i * size, size })
    }
    end = placed.offset + format.size
  }
  padTo(strides[buffer])
  return cells
}

function rowOf(cells: Cell[]): HTMLElement {
  const ruler = cells
    .filter(({ offset }) => offset % 4 === 0)
    .map(({ offset }) => element('small', {}, `${offset}`))
  const boxes = cells.map(({ channel = '', letter, offset, size }) => {
    const padding = letter === '.'
    const title = `${padding ? 'padding' : `${channel}.${letter}`}: ${size} B at ${offset}`
    return element(
      'span',
      {
        'data-channel': channel,
        class: padding ? 'padding' : '',
        style: `grid-column: span ${size}`,
        title,
      },
      padding ? '' : letter,
    )
  })
  return element('div', { class: 'row' }, ...ruler, ...boxes)
}
