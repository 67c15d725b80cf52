import { createRequire } from 'node:module'

// Each is loaded at its first use, and by `require`, as `import` would first scan all of its text.

const require = createRequire(import.meta.url)

function lazily<Library>(name: string): () => Library {
  let library: Library | undefined
  return () => (library ??= require(name) as Library)
}

export const parser = lazily<typeof import('@babel/parser')>('@babel/parser')
export const codeFrames = lazily<typeof import('@babel/code-frame')>('@babel/code-frame')
export const traceMapping = lazily<typeof import('@jridgewell/trace-mapping')>(
  '@jridgewell/trace-mapping',
)
