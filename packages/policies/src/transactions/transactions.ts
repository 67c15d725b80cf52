import { DiecastError, staticAssert, template } from '@diecast/core'
import { assertConcept, concept } from '@diecast/traits'

/** Something that can take changes as a batch. */
export interface Transactional<Batch> {
  begin(): Batch
  commit(batch: Batch): void
  rollback(batch: Batch): void
}

/** Runs synchronous work in a transaction, and returns its result. */
export type Transact<Batch> = <Result>(
  work: (batch: Batch) => Result extends PromiseLike<unknown> ? never : Result,
) => Result

const Target = /* @__PURE__ */ concept('Transactional', {
  begin: 'function',
  commit: 'function',
  rollback: 'function',
})

/**
 * Runs work in transactions, committing when it returns and rolling back when it throws. Under
 * `own`, each call has one to itself. Under `shared`, a call inside another joins it, and a throw
 * in either undoes both.
 *
 * @example
 * const batch = transactions('shared', bus)
 * batch(() => { display.print('12'); display.colon(true) })
 */
export const transactions = /* @__PURE__ */ template(
  <Batch>(policy: 'own' | 'shared', target: Transactional<Batch>): Transact<Batch> => {
    staticAssert(
      policy === 'own' || policy === 'shared',
      `the policy is '${policy}'; it must be 'own' or 'shared'`,
      'invalid-option',
    )
    assertConcept(Target, target, 'the target')
    return (
      policy === 'own' ? (work) => runAlone(target, work) : sharing(target)
    ) as Transact<Batch>
  },
)

type Work<Batch> = (batch: Batch) => unknown

function runAlone<Batch>(target: Transactional<Batch>, work: Work<Batch>): unknown {
  const batch = target.begin()
  try {
    const result = runNow(batch, work)
    target.commit(batch)
    return result
  } catch (error) {
    try {
      target.rollback(batch)
    } catch (second) {
      throw new AggregateError([error, second], 'a transaction failed, and so did its rollback', {
        cause: second,
      })
    }
    throw error
  }
}

function runNow<Batch>(batch: Batch, work: Work<Batch>): unknown {
  const result = work(batch)
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result
  throw new DiecastError(
    'invalid-argument',
    'the work in a transaction must be synchronous; await before it begins',
  )
}

function sharing<Batch>(target: Transactional<Batch>): (work: Work<Batch>) => unknown {
  let open: { batch: Batch; failure?: { cause: unknown } } | undefined

  const join = (shared: NonNullable<typeof open>, work: Work<Batch>): unknown => {
    try {
      return runNow(shared.batch, work)
    } catch (cause) {
      shared.failure ??= { cause }
      throw cause
    }
  }
  const lead = (work: Work<Batch>, batch: Batch): unknown => {
    const shared: typeof open = (open = { batch })
    try {
      const result = join(shared, work)
      // The inner work's changes are in the batch, half made, even if its throw was caught.
      if (!shared.failure) return result
      throw new DiecastError(
        'rolled-back',
        'work that shared this transaction failed, so all of it was undone',
        shared.failure,
      )
    } finally {
      open = undefined
    }
  }
  return (work) => (open ? join(open, work) : runAlone(target, (batch) => lead(work, batch)))
}
