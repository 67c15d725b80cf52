export { createNative, native, type NativeBackend, type NativeOptions } from './backend.js'
export type { Level } from './load.js'
