import { DiecastError } from '@diecast/core'

export function expectSame(what: string, found: unknown, expected: unknown): void {
  const [a, b] = [found, expected].map((value) =>
    JSON.stringify(value, (_, each: unknown) => (each === undefined ? 'let go' : each)),
  )
  if (a !== b) throw new DiecastError('broken-contract', `${what}: expected ${b}, but found ${a}`)
}

export function expectError(what: string, work: () => unknown, code: string): void {
  let found: unknown = 'no error'
  try {
    work()
  } catch (error) {
    found = (error as DiecastError).code ?? String(error)
  }
  expectSame(what, found, code)
}
