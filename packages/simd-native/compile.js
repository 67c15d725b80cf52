// Compiles native/ with the system's C compiler. Node-API needs only headers, so this needs no
// Python, no node-gyp and no download.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const SOURCES = fileURLToPath(new URL('native', import.meta.url))

const AVX2 = ['-mavx2', '-mfma', '-mf16c']
const LEVELS = {
  x64: {
    sse: [],
    avx2: AVX2,
    avx512: [...AVX2, '-mavx512f', '-mavx512dq', '-mavx512bw', '-mavx512vl'],
  },
  arm64: { neon: [] },
}

const FLAGS = [
  ...['-std=gnu11', '-O3', '-fPIC', '-fvisibility=hidden', '-pthread', '-Wall', '-DNAPI_VERSION=8'],
  // Products are fused only where the source says so, and vertex data is read as several types.
  ...['-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math', '-fno-strict-aliasing'],
]

/** Writes the addon to `output`. With `main`, a C file that stands in for Node, it is a program. */
export async function compile({
  output,
  arch = process.arch,
  compiler = process.env.CC || 'cc',
  flags = [],
  main = '',
}) {
  if (process.platform === 'win32' || !LEVELS[arch])
    throw new Error(`it has no kernels for ${process.platform} on ${arch}`)
  const headers = createRequire(import.meta.url)('node-api-headers').include_dir
  const [command, ...own] = compiler.split(' ')
  const run = (args) =>
    promisify(execFile)(command, [...own, ...FLAGS, ...flags, `-I${headers}`, ...args])

  mkdirSync(dirname(output), { recursive: true })
  const folder = mkdtempSync(`${output}-`)
  try {
    const objects = Object.keys(LEVELS[arch]).map((level) => join(folder, `${level}.o`))
    const results = await Promise.allSettled(
      Object.entries(LEVELS[arch]).map(([level, options], i) =>
        run([...options, `-DLEVEL=${level}`, '-c', join(SOURCES, 'level.c'), '-o', objects[i]]),
      ),
    )
    for (const { reason } of results) if (reason) throw reason

    const shared = readdirSync(SOURCES).filter((name) => name.endsWith('.c') && name !== 'level.c')
    const library =
      process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared']
    const sources = shared.map((name) => join(SOURCES, name))
    await run([
      ...sources,
      ...objects,
      ...(main ? [main] : library),
      '-lm',
      '-o',
      join(folder, 'linked'),
    ])
    // In one step, so that no process can load half of it.
    renameSync(join(folder, 'linked'), output)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
