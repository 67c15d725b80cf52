import * as lossless from 'lossless-json'

export function stringifyJson(json: object): string {
  try {
    return JSON.stringify(json)
  } catch (error) {
    // The faster writer has met a bigint.
    if (error instanceof TypeError) return lossless.stringify(json) as string
    throw error
  }
}
