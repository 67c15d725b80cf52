// Node's module hooks. They run on a thread of their own.

import { AsyncLocalStorage } from 'node:async_hooks'
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import { EarlierHooks, fileAt } from './earlier-hooks.js'
import { Loader, type HookData } from './loader.js'

const earlier = new EarlierHooks()
/** What the compiler or another loader imports on this thread comes through the hooks too. */
const isAtWork = new AsyncLocalStorage<true>()
let loader: Loader

export const initialize: InitializeHook<HookData> = (data) => {
  loader = new Loader(data, earlier)
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL, conditions } = context
  const url = loader.urlFor(specifier, parentURL)
  if (url && loader.isGenerated(url)) return { url, format: 'module', shortCircuit: true }
  const resolved = await next(url ?? specifier, context)
  earlier.keepResolve(next, conditions)
  if (parentURL === undefined) loader.entry ??= fileAt(resolved.url)
  return resolved
}

export const load: LoadHook = async (url, context, next) => {
  if (isAtWork.getStore()) return next(url, context)
  const file = fileAt(url)
  const generated = file && loader.loadGenerated(file)
  if (generated) return generated
  const loaded = await next(url, context)
  earlier.keepLoad(next)
  const source = file && (await isAtWork.run(true, () => loader.specialise(file, loaded)))
  return source ? { ...loaded, source } : loaded
}
