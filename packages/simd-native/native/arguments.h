/* Reads a call's arguments in order. They are only numbers and typed arrays, so no JavaScript can run
 * and detach a buffer between its check and its use. After the first fault, all reads give nothing. */
#ifndef ARGUMENTS_H
#define ARGUMENTS_H

#include <node_api.h>

#include "kernels.h"

struct Arguments {
  napi_env env;
  const napi_value *values;
  size_t count, next;
  const char *fault;
};

#define UNLESS_FAULTY(args) \
  if ((args)->fault) return DONE

/* The most vectors, rows or corners in a call. Any two of them add up within 32 bits. */
#define MOST_ITEMS 0x7ffffff0

double read_number(Arguments *);

/* A whole number from `least` to `most`. */
size_t read_size(Arguments *, size_t least, size_t most);

size_t read_count(Arguments *);

/* An array, an offset and a stride, for `count` vectors of `width` elements of `element_size` bytes. */
Bytes read_bytes(Arguments *, size_t count, size_t width, size_t element_size);

Floats read_floats(Arguments *, size_t count, size_t width);

Indices read_indices(Arguments *);

/* A size, a scale, and the lowest and highest codes. */
Format read_format(Arguments *);

#endif
