import type { Backend } from '@diecast/core'

export type Operation = (...args: unknown[]) => unknown

/** A backend, and why it cannot run here, if it cannot. */
export interface Status {
  readonly name: string
  readonly obstacle?: string
}

/** A backend as a list sees it. It may be a list itself. */
export interface Member extends Omit<
  Backend<Record<string, Operation>>,
  'asynchronous' | 'accepts'
> {
  readonly asynchronous?: boolean
  readonly accepts?: Readonly<Record<string, Operation | undefined>>
  readonly chosen?: Readonly<Record<string, string | undefined>>
  /** Kept on each list, so that a list around it can name the members. */
  readonly tried?: readonly Status[]
}

export interface Probe {
  readonly backend: Member
  readonly obstacle?: string
}

export const LIST_PREFIX = 'firstAvailable('

/** A list that has been given another name goes by that name. */
export function isList({ name, tried }: Member): boolean {
  return tried !== undefined && name.startsWith(LIST_PREFIX)
}

export function obstacleTo(backend: Member): string | undefined {
  try {
    if (backend.isAvailable()) return undefined
    return backend.explain ? `unavailable: ${backend.explain()}` : 'unavailable'
  } catch (error) {
    return `unavailable: ${error instanceof Error ? error.message : String(error)}`
  }
}

export function isReady({ obstacle }: Probe): boolean {
  return obstacle === undefined
}

export function statusesOf({ backend, obstacle }: Probe): readonly Status[] {
  return isList(backend) ? backend.tried! : [{ name: backend.name, obstacle }]
}

export function explanationOf({ backend, obstacle }: Probe): string {
  if (isList(backend)) return backend.explain!()
  return `${backend.name}: ${obstacle ?? backend.explain?.() ?? 'available'}`
}
