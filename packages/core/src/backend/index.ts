export { checkIndices } from './check-indices.js'
export { checkedKernels } from './checked-kernels.js'
export { copyRows } from './copy-rows.js'
export { integerRange } from './integer-range.js'
export {
  checkKernelCall,
  indexOutOfRange,
  mapKernels,
  whyNotCompiled,
  whyNotParallel,
} from './kernel-calls.js'
export { kernelNames } from './kernel-names.js'
