import { chromiumPath } from './browser.js'

/** Vitest's global setup. What it returns runs after all the tests. */
export default function announceSkips() {
  if (chromiumPath) return undefined
  const reason = 'there is no Chromium on the PATH, and CHROMIUM does not name one'
  if (process.env.REQUIRE_BROWSER) throw new Error(`The browser tests must run, but ${reason}.`)
  return () => console.warn(`The browser tests were SKIPPED: ${reason}.`)
}
