import * as geometry from '@diecast/geometry'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { describe, expect, it } from 'vitest'
import { catalogue, finer } from '../src/index.js'

const { Lit } = geometry

// By what an export does, where the catalogue goes by the folder that it is in.
it('has every export that makes a mesh from a layout alone', () => {
  const makers = Object.entries<unknown>(geometry).filter(([, exported]) => {
    try {
      return (exported as typeof geometry.box)(Lit).indices.length > 0
    } catch {
      return false
    }
  })
  expect(makers.length).toBeGreaterThanOrEqual(17)
  const listed = [...catalogue].map(([name, { make }]) => [name, make])
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(makers))
})

describe.each([...catalogue.values()])('$name', (shape) => {
  it('has the defaults that the shape uses', () => {
    const bytes = ({ buffers }: geometry.Mesh) => Buffer.from(buffers[0]).toString('hex')
    for (const options of [shape.defaults, finer(shape, 1)])
      expect(bytes(shape.make(Lit, options))).toBe(bytes(shape.make(Lit)))
  })

  it('gets finer, if it has segments', () => {
    const grown = shape.make(Lit, finer(shape, 2)).indices.length > shape.make(Lit).indices.length
    expect(grown).toBe(Object.keys(finer(shape, 2)).length > 0)
  })
})

it('matches the table in the docs', async () => {
  const path = fileURLToPath(new URL('../../../docs/geometry.md', import.meta.url))
  const angles: Record<string, string> = { [Math.PI]: 'π', [2 * Math.PI]: '2π' }
  const rows = [...catalogue.values()].map(({ name, options, defaults }) => {
    const cells = options.map((option) => {
      const value = String(defaults[option] ?? '')
      return `\`${option}\` ${angles[value] ?? value}`.trim()
    })
    return `| \`${name}\` | ${cells.join(', ') || 'None'} |\n`
  })
  const table = /^\| Shape +\| Options.*\n(\|.*\n)+/m
  const page = readFileSync(path, 'utf8')
  expect(page).toMatch(table)
  const updated = page.replace(
    table,
    `| Shape | Options and defaults |\n| - | - |\n${rows.join('')}`,
  )
  const style = { ...(await resolveConfig(path)), filepath: path }
  await expect(await format(updated, style)).toMatchFileSnapshot(path)
})
