/** What webpack tells a function in `externals` of one import. */
export interface Request {
  readonly context: string
  readonly request: string
  readonly dependencyType: string
  readonly contextInfo: { readonly issuer: string; readonly issuerLayer: string | null }
  getResolve(options?: object): unknown
}

type Decide = (...args: unknown[]) => Promise<unknown> | undefined

/** Whether a build's `externals` claim an import. */
export async function isExternal(externals: unknown, request: Request): Promise<boolean> {
  return Boolean(await answerOf(externals, request))
}

/** `undefined` leaves it to the next in a list, and `false` has the import bundled. */
async function answerOf(externals: unknown, data: Request): Promise<unknown> {
  const { request, contextInfo } = data
  if (typeof externals === 'string') return externals === request || undefined
  if (externals instanceof RegExp) return request.search(externals) >= 0 || undefined
  if (typeof externals === 'function') return ask(externals as Decide, data)
  if (Array.isArray(externals)) {
    for (const each of externals) {
      const answer = await answerOf(each, data)
      if (answer !== undefined) return answer
    }
    return undefined
  }
  const { byLayer = {}, ...common } = (externals ?? {}) as {
    byLayer?: Record<string, object> | Decide
  }
  const layer = contextInfo.issuerLayer
  const layered =
    typeof byLayer === 'function' ? byLayer(layer) : (byLayer[layer ?? ''] ?? byLayer.default)
  const table: Record<string, unknown> = { ...common, ...layered }
  // An empty name still makes it external.
  return Object.hasOwn(table, request) ? table[request] !== false : undefined
}

/** A function answers through its callback or with a promise. Rspack's may also just return. */
function ask(decide: Decide, data: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const callback = (error?: Error | null, answer?: unknown): void =>
      error ? reject(error) : resolve(answer)
    const returned =
      decide.length === 3 ? decide(data.context, data.request, callback) : decide(data, callback)
    if (returned?.then || decide.length < 2) resolve(returned)
  })
}
