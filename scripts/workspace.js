import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

export const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

/** Runs the pinned pnpm through npx, so that a machine needs only Node and npm. */
export function pnpm(command, { stdout = 2 } = {}) {
  const { status } = spawnSync(`npx --yes --prefer-offline ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    // Progress goes to stderr, which leaves stdout to the command that follows.
    stdio: ['ignore', stdout, 2],
  })
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * Installs the locked dependencies, then builds the packages that match a filter. With `alone`, what
 * only other packages need is not installed.
 */
export function installAndBuild(filter, { alone = false } = {}) {
  const only = alone ? `--filter=. --filter="${filter}..."` : ''
  pnpm(`install --frozen-lockfile --loglevel=error ${only}`)
  pnpm(`exec turbo run build --filter="${filter}" --output-logs=errors-only`)
}
