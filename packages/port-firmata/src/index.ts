export type { Transport } from './firmata-io.js'
export { openFirmata, type FirmataConfig, type FirmataPort } from './open-firmata.js'
