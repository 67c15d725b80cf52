/* One xyz vector in the first three of four lanes, on any processor. */
#ifndef V4_H
#define V4_H

#include <math.h>
#include <string.h>

#include "kernels.h"

typedef float v4 __attribute__((vector_size(16)));
typedef int32_t i4 __attribute__((vector_size(16)));

#if defined(__clang__) || __GNUC__ >= 12
#define SHUFFLE(Lanes, a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(Lanes, a, b, ...) __builtin_shuffle(a, b, (Lanes){__VA_ARGS__})
#endif

#define INLINE static inline __attribute__((always_inline))

INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

INLINE v4 load4(const float *at) {
  v4 vector;
  memcpy(&vector, at, 16);
  return vector;
}

INLINE void store4(float *at, v4 vector) { memcpy(at, &vector, 16); }

/* These two touch only 12 bytes, as the array may end there. */
INLINE v4 load3(const float *at) {
  typedef double d2 __attribute__((vector_size(16)));
  double pair;
  memcpy(&pair, at, 8);
  return SHUFFLE(i4, (v4)((d2){pair, 0}), ((v4){at[2], 0, 0, 0}), 0, 1, 4, 5);
}

INLINE void store3(float *at, v4 vector) {
  memcpy(at, &vector, 8);
  at[2] = vector[2];
}

INLINE v4 yzx(v4 a) { return SHUFFLE(i4, a, a, 1, 2, 0, 3); }

INLINE v4 cross(v4 a, v4 b) { return yzx(a * yzx(b) - yzx(a) * b); }

INLINE float dot3(v4 a, v4 b) {
  v4 products = a * b;
  return products[0] + products[1] + products[2];
}

/* The part of `vector` at right angles to a unit normal. */
INLINE v4 flatten(v4 vector, v4 normal) { return vector - normal * dot3(vector, normal); }

/* The vector at unit length, or `fallback` if it has no direction. */
INLINE v4 unit_or(v4 a, v4 fallback) {
  float squared = dot3(a, a);
  if (__builtin_expect(squared > 1e-30f && squared < 1e30f, 1)) return a / sqrtf(squared);
  double length = sqrt((double)a[0] * a[0] + (double)a[1] * a[1] + (double)a[2] * a[2]);
  if (!(length > 0 && length < INFINITY)) return fallback;
  return (v4){(float)(a[0] / length), (float)(a[1] / length), (float)(a[2] / length), 0};
}

/* The normal of a vertex whose faces give none. */
#define DEFAULT_NORMAL ((v4){0, 0, 1, 0})

INLINE void transpose(v4 rows[4]) {
  v4 low01 = SHUFFLE(i4, rows[0], rows[1], 0, 4, 1, 5), high01 = SHUFFLE(i4, rows[0], rows[1], 2, 6, 3, 7);
  v4 low23 = SHUFFLE(i4, rows[2], rows[3], 0, 4, 1, 5), high23 = SHUFFLE(i4, rows[2], rows[3], 2, 6, 3, 7);
  rows[0] = SHUFFLE(i4, low01, low23, 0, 1, 4, 5);
  rows[1] = SHUFFLE(i4, low01, low23, 2, 3, 6, 7);
  rows[2] = SHUFFLE(i4, high01, high23, 0, 1, 4, 5);
  rows[3] = SHUFFLE(i4, high01, high23, 2, 3, 6, 7);
}

#endif
