import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import { builtinModules } from 'node:module'
import ts from 'typescript-eslint'

/** What each library package may import from the workspace. Only an app chooses a backend. */
const allowedImports = {
  core: [],
  traits: ['core'],
  policies: ['core', 'traits'],
  geometry: ['core', 'traits', 'policies'],
  drivers: ['core', 'traits', 'policies'],
  'port-sim': ['core'],
  'simd-scalar': ['core', 'traits'],
  'simd-wasm': ['core'],
  'simd-webgpu': ['core'],
}

const tests = ['**/*.test.ts', '**/*.test-d.ts', '*/*/test/**']

const importRules = Object.entries(allowedImports).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  ignores: tests,
  rules: {
    'no-restricted-globals': ['error', 'process', 'Buffer'],
    'no-restricted-imports': [
      'error',
      {
        paths: builtinModules,
        patterns: [
          { group: ['node:*'], message: 'Library packages also run in browsers.' },
          {
            group: ['@diecast/*', ...allowed.map((other) => `!@diecast/${other}`)],
            message: `${name} may import: ${allowed.join(', ') || 'nothing'}.`,
          },
        ],
      },
    ],
  },
}))

export default defineConfig(
  globalIgnores(['**/dist', '**/generated']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: { Buffer: false, console: false, process: false, URL: false, WebAssembly: false },
    },
  },
  importRules,
  {
    files: ['packages/{unplugin,simd-native,port-firmata,port-linux}/src/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['@diecast/*', '!@diecast/core'] }] },
      ],
    },
  },
)
