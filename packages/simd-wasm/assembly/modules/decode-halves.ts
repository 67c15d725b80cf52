export { decodeHalves } from '../formats/float16'
