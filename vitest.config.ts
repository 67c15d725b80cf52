import { defineConfig } from 'vitest/config'

// A test imports its own package from source, and the others as built.
export default defineConfig({
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts'],
    // Built packages load as they do for a user, untouched by Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts'] },
  },
})
