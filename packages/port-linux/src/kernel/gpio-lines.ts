// Version 2 of the GPIO character device, with one line to each request.
import { constants, requests, structures } from './abi.js'
import { ioctl, read } from './system-calls.js'

const {
  gpiochip_info: Info,
  gpio_v2_line_request: Request,
  gpio_v2_line_config: Config,
  gpio_v2_line_values: Values,
  gpio_v2_line_event: Event,
} = structures

/** The kernel's queue for one line holds this many. */
const EVENTS_AT_ONCE = 16

export function countLines(chip: number): number {
  const info = Buffer.alloc(Info.size)
  ioctl(chip, requests.GPIO_GET_CHIPINFO_IOCTL, info)
  return info.readUInt32LE(Info.lines)
}

/** Returns the line's own descriptor. An output starts at `initial`. */
export function requestLine(chip: number, line: number, flags: number, initial?: boolean): number {
  const request = Buffer.alloc(Request.size)
  request.writeUInt32LE(line, Request.offsets)
  request.write('diecast', Request.consumer)
  request.writeUInt32LE(1, Request.num_lines)
  const config = request.subarray(Request.config)
  config.writeUInt32LE(flags, Config.flags)
  if (initial !== undefined) {
    config.writeUInt32LE(1, Config.num_attrs)
    config.writeUInt32LE(constants.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, Config['attrs[0].attr.id'])
    config.writeUInt32LE(Number(initial), Config['attrs[0].attr.values'])
    config.writeUInt32LE(1, Config['attrs[0].mask'])
  }
  ioctl(chip, requests.GPIO_V2_GET_LINE_IOCTL, request)
  return request.readInt32LE(Request.fd)
}

export function makeInput(line: number): void {
  const config = Buffer.alloc(Config.size)
  config.writeUInt32LE(constants.GPIO_V2_LINE_FLAG_INPUT, Config.flags)
  ioctl(line, requests.GPIO_V2_LINE_SET_CONFIG_IOCTL, config)
}

const values = /* @__PURE__ */ new Uint8Array(Values.size)

export function setLevel(line: number, high: boolean): void {
  values[Values.mask] = 1
  values[Values.bits] = Number(high)
  ioctl(line, requests.GPIO_V2_LINE_SET_VALUES_IOCTL, values)
}

export function getLevel(line: number): boolean {
  values[Values.mask] = 1
  ioctl(line, requests.GPIO_V2_LINE_GET_VALUES_IOCTL, values)
  return (values[Values.bits] & 1) === 1
}

/** The level after each edge that is waiting. */
export function readEdges(line: number): boolean[] {
  const events = Buffer.alloc(EVENTS_AT_ONCE * Event.size)
  return Array.from(
    { length: read(line, events) / Event.size },
    (_, i) =>
      events.readUInt32LE(i * Event.size + Event.id) === constants.GPIO_V2_LINE_EVENT_RISING_EDGE,
  )
}
