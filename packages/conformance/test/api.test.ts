import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { scratchFolder } from './outside.js'
import { entriesOf, libraries, root } from './workspace.js'

// Ours, as the extractor's own TypeScript may be too old to know WebGPU.
const typescriptCompilerFolder = join(createRequire(import.meta.url).resolve('typescript'), '../..')

function configOf(path: string, types: string, output: string) {
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, path, 'package.json'),
    configObject: {
      projectFolder: join(root, path),
      mainEntryPointFilePath: types,
      // The plugin's report is the compiler's, and is promised to the plugin's users.
      bundledPackages: path === 'packages/unplugin' ? ['@diecast/compiler'] : [],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { module: 'nodenext', strict: true }, files: [types] },
      },
      apiReport: {
        ...{ enabled: true, reportFileName: 'entry', reportFolder: output },
        // A type that is not exported still shapes the signatures that use it.
        ...{ reportTempFolder: output, includeForgottenExports: true },
      },
    },
  })
}

let compilerState: CompilerState
beforeAll(() => {
  const [first, ...rest] = libraries.flatMap(entriesOf).map(({ types }) => types)
  compilerState = CompilerState.create(configOf(libraries[0], first, root), {
    typescriptCompilerFolder,
    additionalEntryPoints: rest,
  })
})

function declarationsOf(path: string, types: string) {
  const output = scratchFolder()
  Extractor.invoke(configOf(path, types, output), {
    ...{ compilerState, typescriptCompilerFolder, localBuild: true },
    messageCallback: (message) => void (message.handled = true),
  })
  const report = readFileSync(join(output, readdirSync(output)[0]), 'utf8')
  return /^```ts\n+([^]*?)\n+\/\/ \(No @packageDocumentation/m.exec(report)![1]
}

describe.each(libraries)('%s', (path) => {
  it('documents every export, has no `any`, and matches its api.md', async () => {
    const sections = entriesOf(path).map(({ specifier, types }) => {
      const declarations = declarationsOf(path, types)
      expect(declarations.match(/(?<=^\/\/ @public \(undocumented\)\n)export .*/gm)).toBeNull()
      expect(declarations).not.toMatch(/\bany\b/)
      const bare = declarations.replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, '')
      return `# ${specifier}\n\n\`\`\`ts\n${bare}\n\`\`\`\n`
    })
    const notice = '<!-- Made from the built types. Update it with `npm test -- api.test -u`. -->\n'
    await expect([notice, ...sections].join('\n')).toMatchFileSnapshot(join(root, path, 'api.md'))
  })
})
