import type { Gpio, InputOptions, OutputOptions, Resource } from '../contracts/hardware.js'
import { DiecastError } from '../error.js'
import { resource } from '../resource.js'

/** The least that a port has to do with its pins. */
export interface RawGpio extends Pick<Gpio, 'batch' | 'pause'> {
  output(
    pin: number,
    options: Required<OutputOptions>,
  ): { write(high: boolean): void; close(): void }
  input(
    pin: number,
    options: Required<InputOptions>,
    onEdge: (high: boolean) => void,
  ): { read(): boolean; close(): void }
}

/**
 * Adds the rest of the `Gpio` contract to a port: defaults, one owner for each pin, listeners, and
 * errors after closing. Closing the result closes every pin.
 */
export function checkedGpio(raw: RawGpio): Gpio & Resource {
  const owners = new Map<number, Resource>()
  let open = true

  const claim = <Pin extends { close(): void }>(
    pin: number,
    take: () => Pin,
  ): [use: () => Pin, owner: Resource] => {
    if (!open) throw new DiecastError('closed', 'this port has been closed')
    if (!Number.isInteger(pin) || pin < 0) {
      throw new DiecastError('invalid-argument', `a pin is a whole number, 0 or more, not ${pin}`)
    }
    if (owners.has(pin))
      throw new DiecastError(
        'pin-in-use',
        `pin ${pin} is in use; close what has it, or choose another`,
      )
    const taken = take()
    const owner = resource(() => {
      owners.delete(pin)
      taken.close()
    })
    owners.set(pin, owner)
    const use = (): Pin => {
      if (owners.get(pin) === owner) return taken
      throw new DiecastError('closed', `pin ${pin} has been closed`)
    }
    return [use, owner]
  }

  return {
    batch: raw.batch?.bind(raw),
    pause: raw.pause?.bind(raw),
    output(pin, { initial = false, openDrain = false } = {}) {
      const [use, owner] = claim(pin, () => raw.output(pin, { initial, openDrain }))
      return { write: (high) => use().write(Boolean(high)), ...owner }
    },
    input(pin, { pull = 'none' } = {}) {
      if (!['up', 'down', 'none'].includes(pull)) {
        throw new DiecastError(
          'invalid-option',
          `pull is '${pull}'; it must be 'up', 'down' or 'none'`,
        )
      }
      const watches = new Set<{ listener: (high: boolean) => void }>()
      const [use, owner] = claim(pin, () =>
        raw.input(pin, { pull }, (high) => {
          for (const watch of [...watches])
            if (watches.has(watch) && owners.get(pin) === owner) watch.listener(high)
        }),
      )
      return {
        read: () => use().read(),
        watch(listener) {
          use()
          const watch = { listener }
          watches.add(watch)
          return () => void watches.delete(watch)
        },
        ...owner,
      }
    },
    ...resource(() => {
      open = false
      for (const owner of owners.values()) owner.close()
    }),
  }
}
