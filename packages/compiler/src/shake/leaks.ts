import type * as t from '@babel/types'
import { showPlace } from '../modules/places.js'
import { walk } from '../syntax/walk.js'
import type { FinalCode } from './final-code.js'
import { leakOf } from './flow.js'
import { functionsOf } from './resolving.js'

/** With fewer functions, an object is not worth a line of the report. */
const LEAST_FUNCTIONS = 8

/** Why a call's copy still has a whole table of functions, if it has. */
export function whyWhole(code: FinalCode, call: t.Node): string | undefined {
  const root = code.residualOf(call)?.root
  const isFunction = (part: t.Node): unknown =>
    functionsOf(code, (part as t.ObjectProperty).value ?? part)
  let leak: t.Node | undefined
  if (root)
    walk(root, (node) => {
      const isTable =
        node.type === 'ObjectExpression' &&
        node.properties.filter(isFunction).length >= LEAST_FUNCTIONS
      if (isTable) leak ??= leakOf(code, node)
    })
  return (
    leak &&
    `all its functions are bundled, as they cannot be followed past ${showPlace(code.world.program, leak)}`
  )
}
