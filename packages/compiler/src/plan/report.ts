import type * as t from '@babel/types'
import { DiecastError } from '@diecast/core'
import type { KeptTest } from '../host.js'
import { codeFrames } from '../libraries.js'
import { readOrNothing } from '../modules/packages.js'
import { placeOf, showPlace } from '../modules/places.js'
import type { Program } from '../modules/program.js'
import type { Frame, Run } from '../specialise/frame.js'
import { describe, whyNotConstant, type RootArguments } from '../specialise/root-call.js'
import type { Closure } from '../specialise/values.js'
import { isConstructor } from '../syntax/walk.js'

/** Says of each argument of a call what constant it is, or why it is none. */
export function describeArguments(
  frame: Frame,
  args: RootArguments,
  { node }: Closure,
): { folded: string[]; reasons: string[]; hasConstants: boolean } {
  const folded: string[] = []
  const reasons = args.rest.length > 0 ? ['its arguments are spread'] : []
  args.known.forEach(({ value }, i) => {
    const why = whyNotConstant(frame, value, args.sources[i])
    if (why) reasons.push(`argument ${i + 1} ${why}`)
    else folded.push(`argument ${i + 1}, ${describe(value)}`)
  })
  const fn = node.type === 'ClassExpression' ? node.body.body.find(isConstructor) : node
  const takesMore = args.rest.length === 0 && (fn?.params.length ?? 0) > args.known.length
  // Where only omitted arguments fold, the caller's own have still been left as they were.
  const isBare = args.known.length === 0 && takesMore
  return {
    folded: isBare ? ['the defaults'] : folded,
    reasons,
    hasConstants: folded.length > 0 || takesMore,
  }
}

/** The tests on the config that a run has left for run time, each once. */
export function keptTests({ tests, world: { program } }: Run): KeptTest[] | undefined {
  const kept = new Map<t.Node, KeptTest>()
  const { arrivals } = program.graph
  // A library's test on what a library works out is nothing that the user could make constant.
  const isOurs = ({ loc }: t.Node): boolean => Boolean(loc) && arrivals.isOwn(loc!.filename)
  for (const { node, why } of tests) {
    if (why && node.loc && !kept.has(node) && (isOurs(node) || isOurs(why.at)))
      kept.set(node, {
        ...placeOf(program, node),
        reason: `${why.text} at ${showPlace(program, why.at)}`,
      })
  }
  const byPlace = new Map([...kept.values()].map((test) => [JSON.stringify(test), test]))
  return kept.size > 0 ? [...byPlace.values()] : undefined
}

/** An error that shows the user's line. */
export function buildError(program: Program, code: string, message: string, node: t.Node): Error {
  const { file, line, column } = placeOf(program, node)
  const frame = codeFrames().codeFrameColumns(readOrNothing(file)?.toString() ?? '', {
    start: { line, column },
  })
  const error = new DiecastError(code, `${message}\n\n${showPlace(program, node)}\n${frame}`)
  // The compiler's own stack would only bury that line.
  return Object.assign(error, { stack: `DiecastError: ${error.message}` })
}
