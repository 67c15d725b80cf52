import { beforeAll, expect, it } from 'vitest'
import { buildAll, type Builds } from './builds.js'
import { cases } from './cases.js'
import { checkedContenders } from './contenders.js'

let builds: Builds
beforeAll(async () => {
  builds = await buildAll(cases)
})

it.each(cases)('$name is compiled, and gives what its plain loop does in every way', (each) => {
  expect(() => checkedContenders(each, builds, 128 * 128)).not.toThrow()
})
