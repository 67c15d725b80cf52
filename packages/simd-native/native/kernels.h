/* What each level of the instruction set provides. The contracts are those of `Kernels` in
 * @diecast/core. A handler checks every length; its kernel checks the values of indices. */
#ifndef KERNELS_H
#define KERNELS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t u32;

/* No corner, vertex or group. */
#define NONE UINT32_MAX

/* Vector i starts at `at + i * stride`. */
typedef struct {
  float *at;
  size_t stride;
} Floats;

/* The same for any type, with `stride` and `size` in bytes. */
typedef struct {
  char *at;
  size_t stride, size;
} Bytes;

typedef struct {
  const void *at;
  size_t count;
  bool wide;
} Indices;

/* Another thread may be writing a shared array, so each index is read once, and then checked. */
static inline u32 index_at(Indices indices, size_t i) {
  return indices.wide ? ((const volatile u32 *)indices.at)[i]
                      : ((const volatile uint16_t *)indices.at)[i];
}

/* An integer of `size` bytes from `lowest` to `highest`, over `scale`; or if that is 0, a half. */
typedef struct {
  size_t size;
  double scale, lowest, highest;
} Format;

typedef struct {
  Bytes bytes;
  /* 32 or 16 for floats, whose −0 counts as 0, and 0 for integers. */
  int float_bits;
} Field;

typedef enum { DONE, BAD_INDEX, NO_MEMORY } Status;

/* One call: its threads, its scratch memory, and the arrays that it returns. */
typedef struct Call Call;

typedef struct Arguments Arguments;

/* Reads a kernel's arguments and, unless one is at fault, runs it. */
typedef Status Handler(Call *, Arguments *);

typedef struct {
  const char *name;
  Handler *handler;
} Kernel;

typedef struct {
  const char *name;
  /* The last has no name. */
  const Kernel *kernels;
} Level;

/* Those that this processor can run, the best first. Returns how many. */
size_t supported_levels(const Level *levels[4]);

/* It waits on memory, not on arithmetic, so one version serves all levels. */
Handler call_weld;

#endif
