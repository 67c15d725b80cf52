import { DiecastError, type Backend, type Kernels } from '@diecast/core'

type Untyped = (...args: unknown[]) => unknown

/** One of a backend's kernels, or a clear error. */
export function kernelOf<Name extends keyof Kernels>(backend: Backend, name: Name): Kernels[Name] {
  checkBackend(backend)
  const kernels = backend.kernels as Record<Name, Untyped | undefined>
  if (kernels[name])
    return ((...args) => kernels[name]!(...args)) satisfies Untyped as Kernels[Name]
  throw new DiecastError(
    'missing-kernel',
    `no backend can run the kernel '${name}'; tried ${backend.name}. ` +
      `Use firstAvailable(${backend.name}, scalar)`,
  )
}

export function checkBackend(backend: Backend): void {
  if (backend?.kernels && !backend.asynchronous) return
  throw new DiecastError(
    'invalid-argument',
    backend?.asynchronous
      ? `${backend.name} is asynchronous, and this operation is not; await its kernels yourself, or leave it out of the list`
      : 'the last argument must be a backend, such as scalar from @diecast/simd-scalar',
  )
}
