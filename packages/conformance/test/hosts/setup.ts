import { chromiumPath } from './browser.js'
import { emulated, sanitized } from './builds.js'

/** Vitest's global setup. What it returns runs after all the tests. */
export default async function setup() {
  const skipped = [
    !chromiumPath && 'the browser tests (no Chromium on the PATH, or named by CHROMIUM)',
    !emulated && 'the emulated NEON tests (no aarch64-linux-gnu-gcc, or no qemu-aarch64)',
    !sanitized && 'the AddressSanitizer tests (they need Linux)',
  ].filter(Boolean)
  if (skipped.length > 0 && process.env.REQUIRE_ALL_TESTS)
    throw new Error(`These must run, but cannot: ${skipped.join('; ')}.`)
  await Promise.all([sanitized?.prepare(), emulated?.prepare()])
  return () => skipped.forEach((tests) => console.warn(`SKIPPED ${tests}.`))
}
