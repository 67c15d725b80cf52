import * as t from '@babel/types'
import { generate } from '../babel.js'
import type { Module } from '../resolve/module.js'
import type { Program } from '../resolve/program.js'
import type { Printed, SourceMap } from './virtual.js'

export function print(program: Program, body: t.Program, ownFile?: string): Printed {
  const options = {
    sourceMaps: true,
    sourceFileName: ownFile,
    jsescOption: { isScriptContext: true },
  }
  const { code, map } = generate(t.file(body), options)
  const sourcesContent = map!.sources.map((source) => program.graph.code(source) ?? '')
  return { code, map: { ...(map as SourceMap), sourcesContent } }
}

export function pathSpecifier({ id }: Module): t.StringLiteral {
  return t.stringLiteral(id.replaceAll('\\', '/'))
}

/** The name of an export, in quotes if it needs them. */
export function exportNameNode(name: string): t.Identifier | t.StringLiteral {
  return t.isValidIdentifier(name, false) ? t.identifier(name) : t.stringLiteral(name)
}
