#include "arguments.h"

static void fail(Arguments *args, const char *fault) {
  if (!args->fault) args->fault = fault;
}

static napi_value next_value(Arguments *args) {
  if (args->next >= args->count) fail(args, "an argument is missing");
  return args->fault ? NULL : args->values[args->next++];
}

double read_number(Arguments *args) {
  napi_value value = next_value(args);
  double number = 0;
  if (value && napi_get_value_double(args->env, value, &number) != napi_ok) fail(args, "an argument is not a number");
  return number;
}

size_t read_size(Arguments *args, size_t least, size_t most) {
  double number = read_number(args);
  if (!(number >= (double)least && number <= (double)most && number == (double)(size_t)number)) {
    fail(args, "a count, offset or stride is out of range");
  }
  return args->fault ? least : (size_t)number;
}

size_t read_count(Arguments *args) { return read_size(args, 0, MOST_ITEMS); }

static size_t element_size_of(napi_typedarray_type type) {
  switch (type) {
    case napi_int8_array:
    case napi_uint8_array:
      return 1;
    case napi_int16_array:
    case napi_uint16_array:
      return 2;
    case napi_int32_array:
    case napi_uint32_array:
    case napi_float32_array:
      return 4;
    default:
      return 0;
  }
}

/* A detached array, or one whose buffer has shrunk past it, has a length of 0. */
static size_t read_array(Arguments *args, void **data, size_t *length) {
  napi_value value = next_value(args);
  napi_typedarray_type type;
  if (value && napi_get_typedarray_info(args->env, value, &type, length, data, NULL, NULL) == napi_ok) {
    return element_size_of(type);
  }
  fail(args, "an argument is not a typed array");
  return 0;
}

Bytes read_bytes(Arguments *args, size_t count, size_t width, size_t element_size) {
  /* Somewhere to point for an operand with nothing in it. */
  static float nothing[1];
  const size_t most = (size_t)1 << 53;
  void *data = NULL;
  size_t length = 0, span;
  if (read_array(args, &data, &length) != element_size) fail(args, "an array has the wrong class");
  size_t offset = read_size(args, 0, most), stride = read_size(args, width, most);
  if (args->fault || count == 0 || width == 0) return (Bytes){(char *)nothing, 0, width * element_size};
  if (__builtin_mul_overflow(count - 1, stride, &span) || span > length || offset + width > length - span) {
    fail(args, "an operand does not fit its array");
    return (Bytes){0};
  }
  return (Bytes){(char *)data + offset * element_size, stride * element_size, width * element_size};
}

Floats read_floats(Arguments *args, size_t count, size_t width) {
  Bytes bytes = read_bytes(args, count, width, sizeof(float));
  return (Floats){(float *)bytes.at, bytes.stride / sizeof(float)};
}

Indices read_indices(Arguments *args) {
  void *data = NULL;
  size_t length = 0, size = read_array(args, &data, &length);
  if (size < 2 || length % 3 != 0 || length > MOST_ITEMS) fail(args, "the indices are not a list of triangles");
  return (Indices){data, length, size == 4};
}

Format read_format(Arguments *args) {
  Format format = {.size = read_size(args, 1, 2)};
  format.scale = (double)read_size(args, format.size == 1, 65535);
  /* Negated as an integer, which has no −0. */
  format.lowest = -(int)read_size(args, 0, 32768);
  format.highest = (double)read_size(args, 0, 65535);
  return format;
}
