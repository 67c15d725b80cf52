import { wasm } from '@diecast/simd-wasm'
import { expect, it } from 'vitest'
import { assertAgree } from '../comparison.js'
import { jobsOf } from './built-in-jobs.js'
import { loadKernels } from './built-in.js'

const kernels = await loadKernels()

it.each([undefined, 8])(
  'the kernels give what the built-in ones do, at a stride of %s',
  (stride) => {
    for (const { title, tolerance, start } of jobsOf(1024, stride)) {
      const [written, builtIn] = [start(kernels)(), start(wasm.kernels)()]
      expect(() => assertAgree(title, written, builtIn, tolerance)).not.toThrow()
    }
  },
)
