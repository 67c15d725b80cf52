import { describe, expect, it } from 'vitest'
import { classes } from './ordinary-code/classes.js'
import type { Component } from './ordinary-code/component.js'
import { configs } from './ordinary-code/configs.js'
import { enums } from './ordinary-code/enums.js'
import { functions } from './ordinary-code/functions.js'
import { lists } from './ordinary-code/lists.js'
import { policies } from './ordinary-code/policies.js'
import { bundle, CORE, project, run, specialise, type Files } from './support.js'

/** A large function under each name that the sources import from `./heavy`. */
function heavyModule(sources: Files) {
  const [, names] = /import \{ (.*) \} from '\.\/heavy'/.exec(Object.values(sources).join('\n'))!
  const table = Array.from({ length: 500 }, (_, index) => index * index)
  return names
    .split(', ')
    .map((name) => `export function ${name}(...all) { return log('HEAVY', all, [${table}]) }`)
    .join('\n')
}

async function check({ lib, files, caller, byHand, use }: Component) {
  const sources = { ...files, 'lib.ts': `${CORE}\n${lib}`, 'main.ts': `${caller};\n${use}` }
  const settings = { minify: true }
  const { code, plain, output } = await specialise(
    { ...sources, 'heavy.ts': heavyModule(sources) },
    settings,
  )
  const written = await bundle(
    project({ ...files, 'main.ts': `${byHand};\n${use}` }),
    undefined,
    settings,
  )

  expect(output.join('\n')).not.toMatch(/^$|"threw"|DEAD|HEAVY/)
  expect(await run(written)).toEqual(output)
  expect(plain).toContain('DEAD')
  expect(plain).toContain('HEAVY')
  expect(code).not.toMatch(/DEAD|HEAVY/)
  expect(code.length, `${code}\nBy hand:\n${written}`).toBeLessThanOrEqual(
    1.1 * written.length + 60,
  )
}

describe.each(Object.entries({ classes, policies, enums, functions, lists, configs }))(
  'ordinary code comes out as if written by hand: %s',
  (_group, components) => {
    it.each(Object.entries(components))('%s', (_name, component) => check(component))
  },
)
