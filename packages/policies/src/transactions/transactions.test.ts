import { expect, it, vi } from 'vitest'
import { transactions } from '../index.js'

function store(policy: 'own' | 'shared') {
  const events: string[] = []
  const target = {
    begin: (): string[] => [],
    commit: vi.fn((batch: string[]) => void events.push(`commit ${batch}`)),
    rollback: vi.fn((batch: string[]) => void events.push(`rollback ${batch}`)),
  }
  return { events, target, transact: transactions(policy, target) }
}

const fail = (): number => {
  throw new Error('bus fault')
}

it.each([
  ['own', ['commit inner', 'commit outer', 'commit next']],
  ['shared', ['commit outer,inner', 'commit next']],
] as const)('nests under %s', (policy, expected) => {
  const { events, transact } = store(policy)
  expect(
    transact((outer) => (outer.push('outer'), transact((inner) => inner.push('inner')), 'done')),
  ).toBe('done')
  transact((batch) => batch.push('next'))
  expect(events).toEqual(expected)
})

it.each(['own', 'shared'] as const)(
  'rolls back on a throw, a failed commit or a promise, under %s',
  (policy) => {
    const { events, target, transact } = store(policy)
    expect(() => transact((batch) => (batch.push('a'), fail()))).toThrow('bus fault')
    target.commit.mockImplementationOnce(() => void fail())
    expect(() => transact((batch) => batch.push('b'))).toThrow('bus fault')
    expect(() => transact((async () => {}) as never)).toThrow('synchronous')
    expect(events).toEqual(['rollback a', 'rollback b', 'rollback '])
  },
)

it('undoes all of a shared transaction even if the inner throw is caught', () => {
  const { events, transact } = store('shared')
  const outer = () =>
    transact(() => expect(() => transact((batch) => (batch.push('half'), fail()))).toThrow())
  expect(outer).toThrow(
    expect.objectContaining({ code: 'rolled-back', cause: new Error('bus fault') }),
  )
  expect(events).toEqual(['rollback half'])
})

it('keeps both errors when the rollback fails too', () => {
  const { target, transact } = store('own')
  target.rollback.mockImplementation(() => void fail())
  expect(() => transact(fail)).toThrow(
    expect.objectContaining({ errors: [expect.any(Error), expect.any(Error)] }),
  )
})

it('refuses a target that could not roll back, before any work', () => {
  expect(() => transactions('own', { begin() {}, commit() {} } as never)).toThrow(
    'rollback (function) is missing',
  )
})
