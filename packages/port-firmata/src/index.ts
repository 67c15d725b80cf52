export type { FirmataConfig } from './config.js'
export type { Transport } from './firmata-io.js'
export { openFirmata, type FirmataPort } from './open-firmata.js'
