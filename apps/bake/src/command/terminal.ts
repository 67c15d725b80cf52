export interface Terminal {
  log(line: string): void
  error(line: string): void
  /** Sends bytes to standard output. Absent where that is a screen. */
  write?(bytes: Uint8Array): Promise<void>
}
