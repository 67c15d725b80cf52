// Numbers from linux/gpio.h, linux/i2c-dev.h and linux/spi/spidev.h, under the names that they have
// there. A test compiles the headers and compares every one.

/** Those whose kernels are little-endian, and encode a request as below. */
export const ARCHITECTURES = ['arm', 'arm64', 'ia32', 'loong64', 'riscv64', 'x64']

export const requests = {
  GPIO_GET_CHIPINFO_IOCTL: 0x8044b401,
  GPIO_V2_GET_LINE_IOCTL: 0xc250b407,
  GPIO_V2_LINE_SET_CONFIG_IOCTL: 0xc110b40d,
  GPIO_V2_LINE_GET_VALUES_IOCTL: 0xc010b40e,
  GPIO_V2_LINE_SET_VALUES_IOCTL: 0xc010b40f,
  I2C_SLAVE: 0x0703,
  SPI_IOC_WR_MODE: 0x40016b01,
  SPI_IOC_WR_BITS_PER_WORD: 0x40016b03,
  SPI_IOC_WR_MAX_SPEED_HZ: 0x40046b04,
} as const

export const constants = {
  GPIO_V2_LINE_FLAG_INPUT: 0x004,
  GPIO_V2_LINE_FLAG_OUTPUT: 0x008,
  GPIO_V2_LINE_FLAG_EDGE_RISING: 0x010,
  GPIO_V2_LINE_FLAG_EDGE_FALLING: 0x020,
  GPIO_V2_LINE_FLAG_OPEN_DRAIN: 0x040,
  GPIO_V2_LINE_FLAG_BIAS_PULL_UP: 0x100,
  GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN: 0x200,
  GPIO_V2_LINE_FLAG_BIAS_DISABLED: 0x400,
  GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES: 2,
  GPIO_V2_LINE_EVENT_RISING_EDGE: 1,
} as const

/** Each structure's size, and the offsets of the members that are used. */
export const structures = {
  gpiochip_info: { size: 68, lines: 64 },
  gpio_v2_line_request: {
    size: 592,
    offsets: 0,
    consumer: 256,
    config: 288,
    num_lines: 560,
    fd: 588,
  },
  gpio_v2_line_config: {
    size: 272,
    flags: 0,
    num_attrs: 8,
    'attrs[0].attr.id': 32,
    'attrs[0].attr.values': 40,
    'attrs[0].mask': 48,
  },
  gpio_v2_line_values: { size: 16, bits: 0, mask: 8 },
  gpio_v2_line_event: { size: 48, id: 8 },
} as const
