import { DiecastError, type Backend } from '@diecast/core'
import { within } from '@diecast/gltf-reader'
import { firstAvailable, select, type BackendList } from '@diecast/policies'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'

export const backends: Record<string, Backend[]> = {
  auto: [native, wasm, scalar],
  native: [native],
  wasm: [wasm],
  scalar: [scalar],
}

export function chooseBackend(name = 'auto', option = '--backend'): BackendList {
  const members = within(option, () => select(name, backends))
  const list = firstAvailable(...members)
  if (list.isAvailable()) return list
  throw new DiecastError(
    'backend-unavailable',
    `the ${name} backend cannot run here: ${members[0].explain?.()}. Use ${option} auto`,
  )
}
