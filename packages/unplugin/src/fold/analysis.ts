import type * as t from '@babel/types'
import { sites, sitesIn, type Known, type Site } from '../evaluate/values.js'
import type { CallReport } from '../plugin/options.js'
import type { Module } from '../resolve/module.js'
import type { Program } from '../resolve/program.js'
import type { Copy } from './copies.js'
import type { Rules } from './fold.js'

/** The constant objects that each expression or variable may hold. */
export type Holdings = Map<object, unknown[]>

/** What one attempt at a transform learns for the next. */
export interface Findings {
  /** The literals that may be changed, and where each gets away. */
  readonly escaped: Map<t.Node, t.Node>
  /** The calls that ran out of time. */
  readonly slow: Map<t.Node, string>
}

/**
 * One attempt at a transform. It takes every object literal to be constant, and then looks at the
 * code that is left. If that could change one which was relied on, the attempt is made again.
 */
export class Analysis {
  /** The value of each top-level variable looked at so far. */
  readonly topLevel = new Map<object, Known | undefined>()
  /** The literals that folding has drawn on, with one of the objects that each made. */
  readonly relied = new Map<t.Node, Site>()
  /** The objects that each expression in the result may be. */
  readonly holdings: Holdings = new Map()
  /** The same for the local variables of the modules. Each copy has its own. */
  readonly variables: Holdings = new Map()
  /** Expressions whose objects are followed to where they go. */
  readonly followed = new WeakSet<t.Node>()
  readonly copies: Copy[] = []
  readonly reports: CallReport[] = []
  readonly failures: { message: string; call: t.Node }[] = []
  /** False while other modules are folded only to see what they do with a config. */
  foldsCaller = true
  /** Whether something that was relied on has since been found to escape. */
  mistaken = false
  /** Whether the caller has a marker in it, and so needs printing. */
  rewrote = false

  constructor(
    readonly program: Program,
    readonly caller: Module,
    readonly defines: ReadonlyMap<string, unknown>,
    readonly findings: Findings,
    readonly rules: Rules,
  ) {}

  /** Notes that the result depends on an object's own properties, or with `deep` on all below. */
  relyOn(value: unknown, deep = true): void {
    const found = deep ? sitesIn(value) : [sites.get(value as object)]
    for (const site of found) if (site) this.relied.set(site.node, site)
  }

  hold(holder: object, value: unknown, holdings = this.holdings): void {
    if (typeof value !== 'object' || value === null) return
    holdings.set(holder, [...(holdings.get(holder) ?? []), value])
  }

  /** Notes that code at `where` could change the value. */
  escape(value: unknown, where: t.Node): void {
    for (const { node } of sitesIn(value)) this.escapeSite(node, where)
  }

  escapeSite(site: t.Node, where: t.Node): void {
    if (this.findings.escaped.has(site)) return
    this.findings.escaped.set(site, where)
    if (this.relied.has(site)) this.mistaken = true
  }
}
