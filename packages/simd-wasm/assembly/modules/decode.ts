export { decodeHalves } from '../formats/float16'
export { decodeIntegers } from '../formats/integers'
