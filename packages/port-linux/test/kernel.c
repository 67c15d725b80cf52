/* Stands in for the kernel's side of ioctl and write. It reads each request through the kernel's own
 * headers, applies the kernel's checks, and tells the test what was asked, as JSON. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Returns a result, or the negative of an errno. */
static int (*ask)(const char *json);

void set_listener(int (*listener)(const char *)) { ask = listener; }

static int tell(const char *format, ...) {
  char json[1024];
  va_list values;
  va_start(values, format);
  vsnprintf(json, sizeof json, format, values);
  va_end(values);
  int result = ask(json);
  if (result >= 0) return result;
  errno = -result;
  return -1;
}

static int refuse(int code) {
  errno = code;
  return -1;
}

static int is_valid(const struct gpio_v2_line_config *config) {
  static const __u32 zeros[5];
  __u64 flags = config->flags;
  int input = !!(flags & GPIO_V2_LINE_FLAG_INPUT), output = !!(flags & GPIO_V2_LINE_FLAG_OUTPUT);
  if (input == output || memcmp(config->padding, zeros, sizeof zeros)) return 0;
  return !(flags & (input ? GPIO_V2_LINE_FLAG_OPEN_DRAIN : GPIO_V2_LINE_FLAG_EDGE_RISING));
}

static int request_line(struct gpio_v2_line_request *request) {
  const struct gpio_v2_line_config *config = &request->config;
  const struct gpio_v2_line_config_attribute *first = &config->attrs[0];
  if (request->num_lines != 1 || !is_valid(config)) return refuse(EINVAL);
  int high = config->num_attrs == 1 && first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES &&
             (first->mask & first->attr.values & 1);
  int ends[2];
  if (pipe2(ends, O_CLOEXEC)) return -1;
  request->fd = ends[0];
#define HAS(flag) !!(config->flags & GPIO_V2_LINE_FLAG_##flag)
  return tell("{\"call\":\"request\",\"fd\":%d,\"events\":%d,\"pin\":%u,\"consumer\":\"%s\",\"output\":%d,"
              "\"openDrain\":%d,\"pullUp\":%d,\"pullDown\":%d,\"edges\":%d,\"value\":%d}",
              ends[0], ends[1], request->offsets[0], request->consumer, HAS(OUTPUT), HAS(OPEN_DRAIN),
              HAS(BIAS_PULL_UP), HAS(BIAS_PULL_DOWN), HAS(EDGE_RISING) && HAS(EDGE_FALLING), high);
}

void send_edge(int events, int rising) {
  struct gpio_v2_line_event event = {
      .timestamp_ns = 1,
      .id = rising ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
  };
  syscall(SYS_write, events, &event, sizeof event);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  struct gpio_v2_line_values *values = argument;
  const char *call = "{\"call\":\"%s\",\"fd\":%d,\"value\":%u}";

  switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
      ((struct gpiochip_info *)argument)->lines = 28;
      return 0;
    case GPIO_V2_GET_LINE_IOCTL:
      return request_line(argument);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL: {
      const struct gpio_v2_line_config *config = argument;
      return is_valid(config) && HAS(INPUT) ? tell(call, "input", fd, 0) : refuse(EINVAL);
    }
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
      return values->mask == 1 ? tell(call, "set", fd, (unsigned)(values->bits & 1)) : refuse(EINVAL);
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
      if (values->mask != 1) return refuse(EINVAL);
      values->bits = tell(call, "get", fd, 0);
      return 0;
    case I2C_SLAVE:
      return (unsigned long)argument > 0x7f ? refuse(EINVAL) : tell(call, "address", fd, (unsigned)(unsigned long)argument);
    case SPI_IOC_WR_MODE:
      return tell(call, "mode", fd, *(__u8 *)argument);
    case SPI_IOC_WR_BITS_PER_WORD:
      return tell(call, "bits", fd, *(__u8 *)argument);
    case SPI_IOC_WR_MAX_SPEED_HZ:
      return tell(call, "hertz", fd, *(__u32 *)argument);
    default:
      return refuse(ENOTTY);
  }
}

ssize_t write(int fd, const void *bytes, size_t count) {
  char hex[513] = "";
  for (size_t i = 0; i < count && i < 256; i++) sprintf(hex + 2 * i, "%02x", ((const __u8 *)bytes)[i]);
  return tell("{\"call\":\"write\",\"fd\":%d,\"hex\":\"%s\"}", fd, hex) < 0 ? -1 : (ssize_t)count;
}

int close(int fd) {
  tell("{\"call\":\"close\",\"fd\":%d}", fd);
  return syscall(SYS_close, fd);
}
