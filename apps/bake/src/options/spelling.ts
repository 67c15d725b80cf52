/** How a message names an option: as the user wrote it. */
export type Spelling = (key: string) => string

export const asKey: Spelling = (key) => `options.${key}`

export const asFlag: Spelling = (key) => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`
