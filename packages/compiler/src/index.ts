export { Compiler } from './compiler.js'
export type * from './host.js'
export { GENERATED_PREFIX } from './modules/names.js'
