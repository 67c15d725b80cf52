import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import ts from 'typescript-eslint'

const tests = ['**/*.test.ts', '**/*.test-d.ts', '*/*/test/**']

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
  {
    // These also run in browsers. What they may import is in conformance's packages.test.ts.
    files: ['packages/*/src/**', 'apps/{gltf-reader,shape-catalogue}/src/**'],
    ignores: [...tests, 'packages/{compiler,unplugin,simd-native,port-firmata,port-linux}/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer'] },
  },
)
