import { firstAvailable } from '@diecast/policies'
import { onScalar } from '@diecast/simd-scalar'
import { onWasm } from '@diecast/simd-wasm'
import { onWebGpu } from '@diecast/simd-webgpu'
import { ripple } from './kernels/ripple.js'
import { twist } from './kernels/twist.js'
import { wave } from './kernels/wave.js'

const scalar = onScalar({ ripple, twist, wave })
const wasm = onWasm({ ripple, twist, wave })
const webgpu = onWebGpu({ ripple, twist, wave })

/** Each alone, so that a time is never that of a fallback. */
export const backends = { scalar, wasm, webgpu }

/** Each with those that stand in for it. */
export const lists = {
  scalar,
  wasm: firstAvailable(wasm, scalar),
  webgpu: firstAvailable(webgpu, wasm, scalar),
}

export type BackendName = keyof typeof backends

export type Deformation = keyof typeof scalar.kernels
