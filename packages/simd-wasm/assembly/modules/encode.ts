export { encodeHalves } from '../formats/float16'
export { encodeIntegers } from '../formats/integers'
