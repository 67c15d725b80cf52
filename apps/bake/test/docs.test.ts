import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { roof } from './fixtures.js'
import { bake, builtCommand, command, folderWith, validatorErrors } from './support.js'

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')
const captures = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, ...groups]) => groups)
const codeOf = (markdown: string) => captures(markdown, /^```.*\n([^]*?)^```$/gm).join('')

const manual = read('docs/bake.md')
const help = (await command('--help')).out
const { bytes: glb, report } = await bake(roof())

const inputs = { 'model.gltf': roof(), 'model.glb': glb, 'models/a.glb': glb, 'models/b.glb': glb }

describe.each([
  ['docs/bake.md', codeOf(manual)],
  ['apps/bake/README.md', codeOf(read('apps/bake/README.md'))],
  ['--help', help.slice(help.indexOf('Examples:'))],
])('the commands in %s', (_, code) => {
  const lines = captures(
    code.replaceAll('\\\n', ' '),
    /^ *(?:\$ )?(?:npx )?(?:diecast-bake|@diecast\/bake) (.*?)(?: +#.*)?$/gm,
  ).flat()

  it('are found', () => expect(lines).not.toEqual([]))

  it.each(lines)('diecast-bake %s', async (line) => {
    const folder = folderWith(inputs)
    const { status, stderr } = builtCommand(folder, line.split(/ +/))
    expect(status, stderr).toBe(0)

    const outputs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
      (name) => name.endsWith('.glb') && !(name.replaceAll('\\', '/') in inputs),
    )
    expect(outputs.length > 0).toBe(!/--(help|version|list-backends)/.test(line))
    for (const name of outputs) {
      expect(await validatorErrors(readFileSync(join(folder, name)))).toEqual([])
    }
  })
})

describe('the manual', () => {
  const firstColumn = (heading: string) => {
    const table = manual.split('\n\n').find((block) => block.startsWith(`| ${heading} `))
    return captures(table ?? '', /^\| `(.*?)`/gm).flat()
  }

  it('has the flags of the help, with the same arguments', () => {
    expect(firstColumn('Flag')).toEqual(captures(help, /^ {2}(-.*?) {2}/gm).flat())
  })

  it('has the exit codes of the help', () => {
    const codes = captures(help, /^ {2}(\d) {2}(.*)/gm)
    expect(codes).toHaveLength(3)
    expect(captures(manual, /^\| (\d) +\| (.*?) +\|$/gm)).toEqual(codes)
  })

  it('has a program that runs', async () => {
    const [[program]] = captures(manual, /^```js\n([^]*?)^```$/gm)
    const built = new URL('../dist/index.js', import.meta.url).href
    const cwd = folderWith({ ...inputs, 'app.mjs': program.replace('@diecast/bake', built) })
    const printed = execFileSync(process.execPath, ['app.mjs'], { cwd, encoding: 'utf8' })
    const written = readFileSync(join(cwd, 'small.glb'))
    expect([parseInt(printed), await validatorErrors(written)]).toEqual([written.length, []])
  })

  it('has the keys of a report', () => {
    expect(firstColumn('Key')).toEqual(Object.keys(report))
  })
})
