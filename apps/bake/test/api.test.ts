import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { OPTIONS } from '../src/command/arguments.js'
import { command } from './support.js'

const help = await command('--help')

const types = readFileSync(new URL('../dist/index.d.ts', import.meta.url), 'utf8')

it('has the help and the types that api.md records', async () => {
  expect([help.code, help.err]).toEqual([0, ''])
  const declarations = types.replace(/^ *(\/\*\*[^]*?\*\/|\/\/\/.*)\n/gm, '').trim()
  await expect(
    `# diecast-bake --help\n\n\`\`\`text\n${help.out}\n\`\`\`\n\n` +
      `# @diecast/bake\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`,
  ).toMatchFileSnapshot('../api.md')
})

it('has types that need no other package, and no `any`', () => {
  expect(types.replace(/\/\*\*[^]*?\*\//g, '')).not.toMatch(/\b(import|from|any)\b/)
})

// Otherwise a flag could change without a change in api.md.
it('has help that lists just the flags that it takes', () => {
  const taken = Object.entries(OPTIONS).map(([name, option]) =>
    'short' in option ? `-${option.short}, --${name}` : `--${name}`,
  )
  expect(help.out.match(/(?<=^ {2})(-\w, )?--[\w-]+(?= )|--no-\w+/gm)).toEqual(taken)
})
