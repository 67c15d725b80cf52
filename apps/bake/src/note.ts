/** Adds a line to the report on a file. The same text twice is one line. */
export type Note = (text: string) => void
