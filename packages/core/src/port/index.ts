export { checkAddress, checkBytes } from './check-message.js'
export { checkedGpio, type RawGpio } from './checked-gpio.js'
