import { expect } from 'vitest'

/** Matches a `DiecastError` with this code, whose message has the text in it. */
export const failure = (code: string, text = '') =>
  expect.objectContaining({ name: 'DiecastError', code, message: expect.stringContaining(text) })
