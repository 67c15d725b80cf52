import { transformSync } from 'esbuild'
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, it } from 'vitest'
import { CORE, project, type Files } from '../support.js'
import { installed, ONE, scale, TEMPLATE } from './apps.js'

const PACKAGES = fileURLToPath(new URL('../../..', import.meta.url))
const HOOK = ['--import', '@diecast/unplugin/register']
/** Another Node to test with, as its loader differs much between versions. */
const NODE = process.env.NODE_UNDER_TEST ?? process.execPath
/** Node 26 warns of any use of `module.register`. */
const QUIET = '--disable-warning=DEP0205'

/** A template with private state. `where` tells a copy from the original, by the stack. */
const LIB = `${TEMPLATE}
let calls = 0
const where = () => (/scale\\$/.test(new Error().stack) ? 'copy' : 'original')
export const scale = template((config, x) => [x * config.by, ++calls, where()].join(' '))
export const count = () => calls`
const CALL = `console.log(scale({ by: 3 }, ${ONE}))`
const MAIN = `import { scale } from './lib.js'\n${CALL}`

/** A project with the plugin, and these packages as npm would install them. */
function app(files: Files, packages: string[] = []) {
  const folder = project({ 'lib.js': LIB, 'main.js': MAIN, ...files })
  const scope = join(folder, 'node_modules/@diecast')
  mkdirSync(scope, { recursive: true })
  symlinkSync(join(PACKAGES, 'unplugin'), join(scope, 'unplugin'), 'junction')
  for (const name of packages) {
    for (const part of ['dist', 'package.json'])
      cpSync(join(PACKAGES, name, part), join(scope, name, part), { recursive: true })
  }
  return folder
}

function node(cwd: string, args: string[], settings: Record<string, string> = {}, input = '') {
  const env = { PATH: process.env.PATH, NO_COLOR: '1', ...settings }
  return new Promise<{ ok: boolean; out: string; err: string }>((resolve) => {
    const child = execFile(
      NODE,
      [QUIET, ...args],
      { cwd, env, timeout: 50_000 },
      (error, out, err) => resolve({ ok: !error, out: out.trim(), err }),
    )
    if (input) child.stdin!.write(input)
  })
}

/** What a program prints under the hook, which must be what it prints without, but for `where`. */
async function compared(folder: string, args = ['main.js'], before: string[] = []) {
  const plain = await node(folder, [...before, ...args])
  const hooked = await node(folder, [...before, ...HOOK, ...args])
  expect(plain).toMatchObject({ ok: true })
  expect({ ...hooked, out: hooked.out.replaceAll('copy', 'original') }).toEqual(plain)
  return hooked.out
}

describe('specialises', () => {
  it("the app's templates, which share their module's state and hide their exports", async () => {
    const main = `import * as lib from './lib.js'
      import { scale } from './lib.js'
      ${CALL}
      console.log(lib.count(), Object.keys(lib), lib === (await import('./lib.js')))`
    expect(await compared(app({ 'main.js': main }))).toBe("3 1 copy\n1 [ 'count', 'scale' ] true")
  })

  it('a constexpr, a JSON import and an exported config', async () => {
    const folder = app({
      'config.json': '{ "by": 5 }',
      'config.js': 'export const config = { by: 7 }',
      'main.js': `${CORE} import { scale } from './lib.js'
        import json from './config.json' with { type: 'json' }
        import { config } from './config.js'
        const twice = constexpr((n) => ({ by: 2 * n }))
        console.log(scale(twice(2), ${ONE}), scale(json, ${ONE}), scale(config, ${ONE}))`,
    })
    expect(await compared(folder, ['--no-warnings', 'main.js'])).toBe('4 1 copy 5 2 copy 7 3 copy')
  })

  it.each(['installed', 'linked'])('a library that is %s, and its own calls', async (how) => {
    const home = how === 'linked' ? 'vendor/kit' : 'node_modules/kit'
    const folder = app({
      [`${home}/package.json`]:
        '{ "type": "module", "exports": "./index.js", "dependencies": { "@diecast/core": "*" } }',
      [`${home}/lib.js`]: LIB,
      [`${home}/index.js`]: `export * from './lib.js'\n${MAIN}`,
      'main.js': `import { scale } from 'kit'\nconsole.log(scale({ by: 2 }, ${ONE}))`,
    })
    if (how === 'linked')
      symlinkSync(join(folder, home), join(folder, 'node_modules/kit'), 'junction')
    expect(await compared(folder)).toBe('3 1 copy\n2 2 copy')
  })

  it("Diecast's own packages, to the same bytes", async () => {
    const main = `import { computeTangents, convert, defineLayout, NormalMapped, sphere } from '@diecast/geometry'
      import { firstAvailable } from '@diecast/policies'
      import { scalar } from '@diecast/simd-scalar'
      const backend = firstAvailable(scalar)
      const Compact = defineLayout({ position: 'float32x3', tangent: 'snorm8x4', uv: 'float16x2' })
      const ball = convert(computeTangents(sphere(NormalMapped), backend), Compact, backend)
      console.log(Buffer.from(ball.buffers[0]).toString('base64'))`
    const packages = ['core', 'traits', 'policies', 'geometry', 'simd-scalar']
    const folder = app({ 'main.js': main }, packages)
    const { out, err } = await node(folder, [...HOOK, 'main.js'], { DIECAST_OPTIONS: 'report' })
    expect(err).toMatch(/main\.js:6:\d+ sphere: folded/)
    expect(out.length).toBeGreaterThan(10_000)
    expect(out).toBe((await node(folder, ['main.js'])).out)
  })

  it('modules in a cycle', async () => {
    const folder = app({
      'lib.js': `import './other.js'\n${LIB}`,
      'other.js': `import { scale } from './lib.js'\nexport const run = () => ${CALL}`,
      'main.js': `import { run } from './other.js'\nrun()`,
    })
    expect(await compared(folder)).toBe('3 1 copy')
  })

  it.each(['a b', 'a#b', 'a%20b', 'é~[b]'])('in and across a folder named %s', async (name) => {
    const folder = app({
      [`${name}/lib.js`]: LIB,
      [`${name}/main.js`]: MAIN,
      'main.js': MAIN.replace('./', `./${encodeURIComponent(name)}/`),
    })
    expect(await compared(folder)).toBe('3 1 copy')
    expect(await compared(folder, [`${name}/main.js`])).toBe('3 1 copy')
  })

  it('an entry with no extension, or behind a link', async () => {
    const folder = app({ tool: `#!/usr/bin/env node\n${MAIN}` })
    symlinkSync(join(folder, 'tool'), join(folder, 'node_modules/link'))
    for (const entry of ['tool', 'node_modules/link', 'main'])
      expect(await compared(folder, [entry])).toBe('3 1 copy')
  })

  it.each([
    ['a computed import', ['computed.js']],
    ['a CommonJS entry', ['entry.cjs']],
    ['node -e', ['-e', "import('./main.js')"]],
    ['node -e with a module', ['--input-type=module', '-e', "import './main.js'"]],
    ['a worker', ['worker.js']],
    ['a forked process', ['fork.js']],
  ])('what is loaded by %s', async (_, args) => {
    const folder = app({
      'computed.js': "await import(['.', 'main.js'].join('/'))",
      'entry.cjs': "import('./main.js')",
      'worker.js': "import { Worker } from 'node:worker_threads'; new Worker('./main.js')",
      'fork.js': "import { fork } from 'node:child_process'; fork('./main.js')",
    })
    expect(await compared(folder, args)).toBe('3 1 copy')
  })

  it('what is loaded at the REPL', async () => {
    const typed = "import('./main.js').finally(() => process.exit())\n"
    const { out } = await node(app({}), [...HOOK, '-i'], {}, typed)
    expect(out).toContain('3 1 copy')
  })

  it('from NODE_OPTIONS', async () => {
    const { out } = await node(app({}), ['main.js'], { NODE_OPTIONS: HOOK.join(' ') })
    expect(out).toBe('3 1 copy')
  })
})

describe('keeps the behaviour of', () => {
  it('members that only a later module reads', async () => {
    const folder = app({
      'made.js': `${TEMPLATE}
        export const made = template((n) => ({ a: () => n, b: (m = 1) => n + m }))(1)`,
      'main.js': `import { made } from './made.js'
        console.log(made.a(), (await import(['.', 'made.js'].join('/'))).made.b(5))`,
    })
    expect(await compared(folder)).toBe('1 6')
  })

  const CHANGE = '.config.by = 9'
  it.each([
    ['a later module', ['late.js']],
    ['a computed import', ['computed.js']],
    ['a CommonJS entry', ['entry.cjs']],
    ['a script with no extension', ['tool']],
    ['a module with a query', ['query.js']],
    [
      'node -e',
      [
        '-e',
        `import('./run.js').then(async (m) => { (await import('./config.js'))${CHANGE}; m.run() })`,
      ],
    ],
  ])('a config that is changed by %s', async (_, [entry, ...rest]) => {
    const RUN = "import { run } from './run.js';"
    const change = `import { config } from './config.js'; config.by = 9;`
    const computed = `(await import(['.', 'config.js'].join('/')))${CHANGE}; run()`
    const programs: Record<string, Files> = {
      'late.js': { 'late.js': `${RUN} await import('./change.js'); run()`, 'change.js': change },
      'computed.js': { 'computed.js': RUN + computed },
      'entry.cjs': { 'entry.cjs': `import('./run.js').then(async ({ run }) => { ${computed} })` },
      tool: { tool: `${RUN} ${change} run()` },
      'query.js': { 'query.js': `${RUN} import './change.js?v'; run()`, 'change.js': change },
    }
    const folder = app({
      'config.js': 'export const config = { by: 2 }',
      'run.js': `import { scale } from './lib.js'; import { config } from './config.js'
        export const run = () => console.log(scale(config, ${ONE}))`,
      ...programs[entry],
    })
    expect(await compared(folder, [entry, ...rest])).toMatch(/^9 1/)
  })

  it('a query or a fragment, which makes another instance', async () => {
    const main = `import { scale } from './lib.js'
      import { scale as b } from './lib.js?b'
      import { scale as c } from './lib.js#c'
      ${CALL}; console.log(b({ by: 3 }, 1), c({ by: 3 }, 1), import.meta.resolve('./lib.js') === new URL('lib.js', import.meta.url).href)
      await import('./again.js?1')`
    expect(await compared(app({ 'main.js': main, 'again.js': MAIN }))).toBe(
      '3 1 copy\n3 1 original 3 1 original true\n3 2 original',
    )
  })

  it.each(['lib.js', 'barrel.mjs'])('a module that require(%s) loaded first', async (file) => {
    const folder = app({
      'barrel.mjs': "export * from './lib.js'",
      'entry.cjs': `require('./${file}').scale({ by: 1 }, 1); import('./main.js')`,
    })
    expect(await compared(folder, ['entry.cjs'])).toMatch(/^3 2/)
  })

  it('a module that is required after it was specialised', async () => {
    const folder = app({
      'late.js': MAIN,
      'entry.cjs': "import('./main.js').then(() => { require('./main.js'); require('./late.js') })",
    })
    expect(await compared(folder, ['entry.cjs'])).toBe('3 1 copy\n3 2 original')
  })

  it.each(['--import', '--require'])('a module that an earlier %s loaded', async (flag) => {
    // Node also runs a `--require` on the thread of the hooks, where version 22 cannot load ES modules.
    const first = "if (require('node:worker_threads').isMainThread) require('./lib.js')"
    const preload = flag === '--import' ? './lib.js' : './first.cjs'
    expect(await compared(app({ 'first.cjs': first }), ['main.js'], [flag, preload])).toMatch(
      /^3 1/,
    )
  })

  it('a program that registers the hooks itself, after it has loaded a template', async () => {
    const folder = app({
      'fresh/lib.js': LIB,
      'fresh/main.js': MAIN,
      'start.js': `import '${HOOK[1]}'; import './lib.js'
        await import('./main.js'); await import('./fresh/main.js')`,
    })
    expect((await node(folder, ['start.js'])).out).toMatch(/^3 1 \w+\n3 1 copy$/)
  })

  it('imports that fail', async () => {
    const folder = app({
      'broken.js': `${TEMPLATE}\nexport const = 1`,
      'main.js': `${MAIN}
        await import('./missing.js').catch((error) => console.log(error.code))
        await import('./broken.js').catch((error) => console.log(error.name))`,
    })
    expect(await compared(folder)).toBe('3 1 copy\nERR_MODULE_NOT_FOUND\nSyntaxError')
  })
})

describe('errors', () => {
  const checked = {
    'lib.js': `${CORE}
      export const scale = template((config, x) => {
        staticAssert(config.by < 3, 'by is too large')
        return x * config.by
      })`,
    'main.js': `import { scale } from './lib.js'\nconsole.log('started')\n${CALL}`,
  }

  it("a failing staticAssert shows the user's line before the program starts", async () => {
    const { ok, out, err } = await node(app(checked), [...HOOK, 'main.js'])
    expect([ok, out]).toEqual([false, ''])
    expect(err).toMatch(/by is too large\n\nmain\.js:3:13\n[^]*> 3 \| console\.log\(scale/)
  })

  it('one in a module that is imported later can be caught', async () => {
    const start = `import { DiecastError } from '@diecast/core'
      await import(['.', 'main.js'].join('/')).catch((e) => console.log(e instanceof DiecastError, e.message))`
    expect(await compared(app({ ...checked, 'start.js': start }), ['start.js'])).toMatch(
      /^started\ntrue .*by is too large/,
    )
  })

  it('--require says to use import', async () => {
    const { ok, err } = await node(app({}), ['--require', HOOK[1], 'main.js'])
    expect([ok, err]).toEqual([false, expect.stringContaining('Use import')])
  })

  const throwing = {
    lib: `${TEMPLATE}\n\nexport const scale = template((config, x) => {\n  if (config.no) x++\n\n  throw new Error('x' + x)\n})`,
    main: `import { scale } from './lib.js'\n\nconst unused = [{\n  by: 3,\n}]; scale({\n  by: 3,\n}, unused)`,
  }

  it('a stack has true lines', async () => {
    const folder = app({ 'a #/lib.js': throwing.lib, 'a #/main.js': throwing.main })
    const { err } = await node(folder, ['--enable-source-maps', ...HOOK, 'a #/main.js'])
    expect(err).toMatch(/at scale\$\w+ .*a #.lib\.js:6:9\)\n.*a #.main\.js:5:5/)
  })

  it.each(['inline', 'external'] as const)(
    'also through the %s maps of built files',
    async (sourcemap) => {
      const folder = app({ 'dist/.keep': '' })
      for (const [name, text] of Object.entries(throwing)) {
        const sourcefile = `../src/${name}.ts`
        const { code, map } = transformSync(text, { loader: 'ts', sourcemap, sourcefile })
        const link = map && `//# sourceMappingURL=${name}.js.map\n`
        writeFileSync(join(folder, `dist/${name}.js`), code + link)
        writeFileSync(join(folder, `dist/${name}.js.map`), map)
      }
      const { err } = await node(folder, ['--enable-source-maps', ...HOOK, 'dist/main.js'])
      expect(err).toMatch(/at scale\$\w+ .*src.lib\.ts:6:9\)\n.*src.main\.ts:5:5/)
    },
  )
})

describe('with a loader for TypeScript', () => {
  const stripsTypes = async () =>
    (await node('.', ['-p', 'process.features.typescript'])).out === 'strip'
  const STRIP = ['--import', './strip.js']
  const files = {
    'curve.ts': scale['curve.ts'],
    'kit.ts': scale['lib.ts'].replace('count()\n', "if (!count() || !x) throw new Error('zero')\n"),
    'main.ts': `import { scale, type Config } from './kit'\n\nconst config: Config = { by: 3 }\nconsole.log(scale(config, Number(process.argv[2])))`,
    'strip.js': `import { register } from 'node:module'; register('./hooks.js', import.meta.url)`,
    'late.js': `export { transformSync } from '${pathToFileURL(installed('esbuild'))}/lib/main.js'`,
    'hooks.js': `export const resolve = (specifier, context, next) =>
        next(/^\\.\\/\\w+$/.test(specifier) ? specifier + '.ts' : specifier, context)
      export async function load(url, context, next) {
        if (!url.endsWith('.ts')) return next(url, context)
        const { transformSync } = await import('./late.js')
        const { source } = await next(url, { ...context, format: 'module' })
        const { code } = transformSync(String(source), { loader: 'ts', sourcemap: 'inline', sourcefile: url })
        return { format: 'module', source: code }
      }`,
  }

  it('after it, specialises its output, and keeps true lines', async () => {
    const folder = app(files)
    const args = ['--enable-source-maps', ...STRIP, ...HOOK, 'main.ts']
    const { out, err } = await node(folder, [...args, '2'], { DIECAST_OPTIONS: 'report' })
    expect(out).toBe('6')
    expect(err).toContain('main.ts:4:13 scale: folded argument 1')
    expect((await node(folder, [...args, '0'])).err).toMatch(
      /at scale\$\w+ .*kit\.ts:13:\d+\)\n.*main\.ts:4:13/,
    )
  })

  it('after it, lets it load its own modules during a compilation', async () => {
    const folder = app({ ...files, 'main.js': MAIN.replace('lib.js', 'kit.ts') })
    expect(await compared(folder, ['main.js'], STRIP)).toBe('3')
  })

  it('before it, says so if it must leave TypeScript alone', async () => {
    const { out, err } = await node(app(files), [...HOOK, ...STRIP, 'main.ts', '2'])
    expect(out).toBe('6')
    if (await stripsTypes()) expect(err).toBe('')
    else expect(err).toMatch(/main\.ts is not specialised; put --import \S+ after the loader/)
  })

  it('before it, allows for the imports that only it can resolve', async () => {
    const folder = app({
      ...files,
      'config.js': 'export const config = { by: 2 }',
      'change.ts': "import { config } from 'alias'; config.by = 9",
      'main.js': `import { config } from './config.js'; import './change.ts'
        import { scale } from './lib.js'; console.log(scale(config, ${ONE}))`,
      'hooks.js': files['hooks.js'].replace(
        'next(',
        "next(specifier === 'alias' ? './config.js' : ",
      ),
    })
    expect((await node(folder, [...HOOK, ...STRIP, 'main.js'])).out).toMatch(/^9 1/)
  })

  it("or with Node's own, where it has one", async ({ skip }) => {
    const folder = app({
      'lib.ts': LIB.replace('calls = 0', 'calls: number = 0'),
      'main.ts': MAIN.replace('lib.js', 'lib.ts'),
    })
    skip(!(await stripsTypes()))
    expect(await compared(folder, ['--no-warnings', 'main.ts'])).toBe('3 1 copy')
  })
})

describe('DIECAST_OPTIONS', () => {
  const run = (options: string, files: Files = {}) => {
    const folder = app(files)
    return node(folder, [...HOOK, 'main.js'], { DIECAST_OPTIONS: options }).then((result) => ({
      ...result,
      folder,
    }))
  }

  it('reports apart from the output, even if the program exits at once', async () => {
    const files = { 'main.js': `${MAIN}\nprocess.exit()` }
    const { out, err, folder } = await run('report, strict=false,inspect=left over', files)
    expect(out).toBe('3 1 copy')
    expect(err).toMatch(/^\[diecast\] main\.js:2:13 scale: folded argument 1, \{ by: 3 \}/m)
    expect(readdirSync(join(folder, 'left over'))).toContain('main.js.residual')
  })

  it('strict refuses a call with nothing to fold', async () => {
    const main = `import { scale } from './lib.js'\nscale(process.env, ${ONE})`
    const { ok, err } = await run('strict', { 'main.js': main })
    expect(ok).toBe(false)
    expect(err).toMatch(/nothing to fold[^]*main\.js:2:1/)
  })

  it.each([
    ['stict', 'no option stict'],
    ['inspect', 'inspect is true; it must be the path of a folder'],
    ['strict=yes', "strict is 'yes'"],
  ])('refuses %s', async (options, message) => {
    expect(await run(options)).toMatchObject({ ok: false, err: expect.stringContaining(message) })
  })
})
