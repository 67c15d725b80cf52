/** The wires on a board's pins. A level is `undefined` while a line floats. */
export interface Lines {
  level(pin: number): boolean | undefined
  /** Holds a line high or low, as a switch does, or lets it go. Each `source` has its own hold. */
  drive(pin: number, level: boolean | undefined, source?: unknown): void
  /** The same through a resistor, which any drive overrides. */
  pull(pin: number, level: boolean | undefined, source?: unknown): void
  /** Calls `listener` after each change of a line, until the function that it returns is called. */
  onChange(
    listener: (pin: number, level: boolean | undefined, before: boolean | undefined) => void,
  ): () => void
}

type Holds = Map<number, Map<unknown, boolean>>

export function createLines(report: (fault: string) => void): Lines {
  const drives: Holds = new Map()
  const pulls: Holds = new Map()
  const levels = new Map<number, boolean | undefined>()
  const listeners = new Set<Parameters<Lines['onChange']>[0]>()

  const holder =
    (holds: Holds): Lines['drive'] =>
    (pin, level, source) => {
      if (!holds.has(pin)) holds.set(pin, new Map())
      if (level === undefined) holds.get(pin)!.delete(source)
      else holds.get(pin)!.set(source, level)

      const driven = [...(drives.get(pin)?.values() ?? [])]
      if (driven.includes(true) && driven.includes(false))
        report(`pin ${pin} is driven high and low at once`)
      const strongest = driven.length > 0 ? driven : [...(pulls.get(pin)?.values() ?? [])]
      const now = strongest.length > 0 ? !strongest.includes(false) : undefined
      const before = levels.get(pin)
      levels.set(pin, now)
      if (now !== before) for (const listener of [...listeners]) listener(pin, now, before)
    }

  return {
    level: (pin) => levels.get(pin),
    drive: holder(drives),
    pull: holder(pulls),
    onChange(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
