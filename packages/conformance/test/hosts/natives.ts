import { createNative } from '@diecast/simd-native'
import { nativeKernels } from '../../../simd-native/src/kernels.js'
import { emulated, sanitized } from './builds.js'
import { remoteRoutines } from './stand-in.js'

/** Those that this processor has. */
export const levels = (['sse', 'avx2', 'avx512', 'neon'] as const).filter((level) =>
  createNative({ level }).isAvailable(),
)

/** The addon in other processes: at each level under AddressSanitizer, and NEON under qemu. */
export const remotes = [
  ...(sanitized ? levels : []).map((level) => ({
    name: `sanitized ${level}`,
    routines: remoteRoutines(sanitized!.command, level),
  })),
  ...(emulated
    ? [{ name: 'emulated neon', routines: remoteRoutines(emulated.command, 'neon') }]
    : []),
]

export const natives = [
  ...levels.map((level) => ({ ...createNative({ level }), name: `native ${level}` })),
  ...remotes.map(({ name, routines }) => ({
    name,
    isAvailable: () => true,
    kernels: nativeKernels(
      () => routines,
      () => 3,
    ),
  })),
]
