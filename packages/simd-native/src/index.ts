export { createNative, native, type NativeBackend, type NativeOptions } from './backend.js'
export type { NativeLevel } from './load.js'
