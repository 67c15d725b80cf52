import { expect, it } from 'vitest'
import { OPTIONS } from '../src/command/arguments.js'
import { command } from './support.js'

const help = await command('--help')

it('has the help that api.md records', async () => {
  expect([help.code, help.err]).toEqual([0, ''])
  await expect(`# diecast-bake --help\n\n\`\`\`text\n${help.out}\n\`\`\`\n`).toMatchFileSnapshot(
    '../api.md',
  )
})

// Otherwise a flag could change without a change in api.md.
it('has help that lists just the flags that it takes', () => {
  const taken = Object.entries(OPTIONS).map(([name, option]) =>
    'short' in option ? `-${option.short}, --${name}` : `--${name}`,
  )
  expect(help.out.match(/(?<=^ {2})(-\w, )?--[\w-]+(?= )|--no-\w+/gm)).toEqual(taken)
})
