import { box, computeNormals, defineLayout } from '@diecast/geometry'
import { firstAvailable } from '@diecast/policies'
import { scalar } from '@diecast/simd-scalar'
import { webgpu } from '@diecast/simd-webgpu'
import { expectTypeOf, it } from 'vitest'

it('keeps an asynchronous backend out of synchronous calls', () => {
  const mesh = box(defineLayout({ position: 'float32x3', normal: 'float32x3' }))
  const list = firstAvailable(webgpu, scalar)
  computeNormals(mesh, firstAvailable(scalar))
  // @ts-expect-error Its kernels return promises.
  computeNormals(mesh, webgpu)
  // @ts-expect-error So do those of a list that holds it.
  computeNormals(mesh, list)
  expectTypeOf(list.kernels.sum).returns.toEqualTypeOf<Promise<number>>()
  expectTypeOf(firstAvailable(scalar).kernels.sum).returns.toEqualTypeOf<number>()
})
