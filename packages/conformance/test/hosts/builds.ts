import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, SOURCES } from '../../../simd-native/compile.js'
import { findProgram } from './find-program.js'

const main = join(import.meta.dirname, 'stand-in.c')
const inputs = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.[ch]$/.test(name))
  .map((name) => join(SOURCES, name))

function build(name: string, options: object, runner: string[] = []) {
  const hash = createHash('sha1').update(JSON.stringify(options))
  for (const file of [main, join(SOURCES, '../compile.js'), ...inputs])
    hash.update(readFileSync(file))
  const output = join(import.meta.dirname, `../../build/${name}-${hash.digest('hex').slice(0, 12)}`)
  return {
    command: [...runner, output],
    prepare: async () => existsSync(output) || compile({ ...options, output, main }),
  }
}

const [compiler, qemu] = [findProgram('aarch64-linux-gnu-gcc'), findProgram('qemu-aarch64')]

/** The addon as a program that stops at the first bad access, leak or undefined operation. */
export const sanitized =
  process.platform === 'linux'
    ? build('sanitized', {
        flags: ['-O1', '-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
      })
    : undefined

/** The addon as a program for Arm, and the emulator that runs it. */
export const emulated =
  compiler && qemu
    ? build('arm64', { arch: 'arm64', compiler, flags: ['-static'] }, [qemu])
    : undefined
