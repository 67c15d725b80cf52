import type * as t from '@babel/types'
import { dirname } from 'node:path'
import type { Module } from '../lower/module.js'
import { nearest } from '../modules/packages.js'
import { notes, type Origin } from '../syntax/notes.js'
import { unboundIn } from '../syntax/scopes.js'
import { walk } from '../syntax/walk.js'

/** Something in residual code that cannot be written where the code is to go. */
export interface Obstacle {
  readonly what: string
  readonly node: t.Node
  readonly origin?: Origin
  /** Whether it is only in the way in the caller's file. */
  readonly isLocal?: boolean
}

/** What keeps some code from being in `home`, which is the caller if `isLocal`. */
export function obstaclesIn(root: t.Node, home: Module, isLocal: boolean): Obstacle[] {
  const found = unboundIn(root).map((node): Obstacle => {
    const { variable, origin } = notes(node)
    return { what: `${variable!.name}, which is out of its scope there`, node, origin }
  })
  walk(root, (node) => {
    const { blocked, origin, global, dialect } = notes(node)
    const { name } = node as t.Identifier
    if (blocked) found.push({ what: blocked, node, origin })
    else if (global && isLocal && home.variables.has(name))
      found.push({
        what: `the global ${name}, which means something else here`,
        node,
        origin,
        isLocal,
      })
    else if (dialect && settingsOf(dialect) !== settingsOf(home))
      found.push({
        what: 'class fields, which other compiler settings apply to here',
        node,
        origin,
        isLocal,
      })
  })
  return found
}

/** What decides how a module's class fields are compiled. */
function settingsOf({ id, language }: Module): string {
  return language.startsWith('ts') ? (nearest('tsconfig.json', dirname(id)) ?? 'ts') : 'js'
}
