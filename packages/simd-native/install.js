// Builds the addon unless a prebuilt one loads. It never fails: the backend reports why it is absent.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const name = `${process.platform}-${process.arch}.node`

function loads(file) {
  try {
    process.dlopen({ exports: {} }, file)
    return true
  } catch {
    return false
  }
}

async function build() {
  rmSync(path('build'), { recursive: true, force: true })
  mkdirSync(path('build'))
  try {
    const { compile } = await import('./compile.js')
    await compile({ output: path(`build/${name}`) })
  } catch (error) {
    const reason =
      error.code === 'ENOENT'
        ? `there is no C compiler '${error.path}'`
        : (/^.*error.*$/m.exec(error.stderr)?.[0] ?? error.message)
    writeFileSync(path('build/failure.txt'), reason)
    console.warn(`@diecast/simd-native was not built: ${reason}`)
  }
}

// A checkout has src/, and is built by its build script.
const wanted =
  process.argv.includes('--force') || !(existsSync(path('src')) || loads(path(`prebuilds/${name}`)))
if (wanted)
  await build().catch((error) =>
    console.warn(`@diecast/simd-native was not built: ${error.message}`),
  )
