import { defineConfig } from 'vitest/config'
import diecast from './packages/unplugin/dist/vite.js'

// A test imports its own package from source, and the others as built.
export default defineConfig({
  test: {
    testTimeout: 60_000,
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    hookTimeout: 120_000,
    globalSetup: 'packages/conformance/test/hosts/setup.ts',
    projects: [
      {
        extends: true,
        test: {
          name: 'plain',
          include: ['{packages,apps}/*/{src,test}/**/*.test.ts'],
          // Built packages load as they do for a user, untouched by Vite.
          server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
          typecheck: { enabled: true, include: ['packages/*/{src,test}/**/*.test-d.ts'] },
        },
      },
      {
        extends: true,
        plugins: [diecast({ test: true })],
        test: {
          name: 'specialised',
          include: ['packages/geometry/src/**/*.test.ts', 'packages/geometry/test/specialised.ts'],
        },
      },
    ],
  },
})
