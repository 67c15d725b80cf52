/* Blocks of vectors are packed, converted and spread out again, so that every lane does useful work. */
#include "../arguments.h"
#include "../call.h"
#include "../simd.h"

#define VECTORS_IN_BLOCK 256
#define BLOCK (4 * VECTORS_IN_BLOCK)

#define COPY_EACH(size) \
  case size: \
    for (size_t i = 0; i < count; i++) memcpy(to + i * to_stride, from + i * from_stride, size); \
    return

static void copy_vectors(char *to, size_t to_stride, const char *from, size_t from_stride, size_t size, size_t count) {
  if (to_stride == size && from_stride == size) {
    memcpy(to, from, size * count);
    return;
  }
  switch (size) {
    COPY_EACH(1); COPY_EACH(2); COPY_EACH(3); COPY_EACH(4); COPY_EACH(6); COPY_EACH(8); COPY_EACH(12); COPY_EACH(16);
  }
}

typedef union {
  int8_t sint8[BLOCK];
  uint8_t uint8[BLOCK];
  int16_t sint16[BLOCK];
  uint16_t uint16[BLOCK];
  vh halves[BLOCK / LANES];
} Stored;

INLINE bool overflows_half(float value) { return fabsf(value) >= 65520 && fabsf(value) < INFINITY; }

/* In doubles, where value × scale + ½ is exact. NaN fits nothing. */
INLINE bool misfits(float value, Format format) {
  double scaled = value * format.scale;
  return !((scaled >= format.lowest - 0.5) & (scaled < format.highest + 0.5));
}

/* Each returns whether any value did not fit. */
static bool encode_halves(Stored *stored, const float *values, size_t count) {
  vi overflows = {0};
  for (size_t i = 0; i < count; i += LANES) {
    vf vector = load(values + i);
    overflows |= (magnitude(vector) >= 65520) & (magnitude(vector) < INFINITY);
    /* One NaN for all, whatever its sign and payload. */
    stored->halves[i / LANES] = to_halves(choose(vector == vector, vector, (vf)((vi){0} + 0x7fc00000)));
  }
  return memcmp(&overflows, &(vi){0}, sizeof overflows) != 0;
}

static bool encode_integers(Stored *stored, const float *values, size_t count, Format format) {
  int32_t codes[BLOCK];
  int any = 0;
  for (size_t i = 0; i < count; i++) {
    any |= misfits(values[i], format);
    double scaled = (values[i] == values[i] ? values[i] : 0) * format.scale + 0.5;
    scaled = scaled > format.lowest ? scaled : format.lowest;
    scaled = scaled < format.highest ? scaled : format.highest;
    /* Above zero, cutting the fraction off is rounding down. */
    codes[i] = (int32_t)(scaled + 32768) - 32768;
  }
  if (format.size == 1) for (size_t i = 0; i < count; i++) stored->uint8[i] = (uint8_t)codes[i];
  else for (size_t i = 0; i < count; i++) stored->uint16[i] = (uint16_t)codes[i];
  return any;
}

static double encode(Bytes target, Bytes source, size_t count, Format format) {
  size_t width = source.size / 4;
  double misfit = -1;
  for (size_t first = 0; first < count; first += VECTORS_IN_BLOCK) {
    size_t vectors = smaller(VECTORS_IN_BLOCK, count - first), length = vectors * width;
    float values[BLOCK + LANES];
    Stored stored;
    copy_vectors((char *)values, source.size, source.at + first * source.stride, source.stride, source.size, vectors);
    store(values + length, splat(0));
    bool any = format.scale ? encode_integers(&stored, values, length, format) : encode_halves(&stored, values, length);
    for (size_t i = 0; any && misfit < 0 && i < length; i++) {
      if (format.scale ? misfits(values[i], format) : overflows_half(values[i])) misfit = (double)(first + i / width);
    }
    copy_vectors(target.at + first * target.stride, target.stride, (char *)&stored, target.size, target.size, vectors);
  }
  return misfit;
}

/* An snorm has two codes for −1. */
#define DECODE_EACH(type) \
  for (size_t i = 0; i < length; i++) values[i] = (stored.type[i] > lowest ? stored.type[i] : lowest) / scale

static void decode(Bytes target, Bytes source, size_t count, Format format) {
  float lowest = (float)format.lowest, scale = (float)format.scale;
  Stored stored = {0};
  for (size_t first = 0; first < count; first += VECTORS_IN_BLOCK) {
    size_t vectors = smaller(VECTORS_IN_BLOCK, count - first), length = vectors * target.size / 4;
    float values[BLOCK];
    copy_vectors((char *)&stored, source.size, source.at + first * source.stride, source.stride, source.size, vectors);
    if (!scale) for (size_t i = 0; i < length; i += LANES) store(values + i, from_halves(stored.halves[i / LANES]));
    else if (format.size == 1 && lowest < 0) DECODE_EACH(sint8);
    else if (format.size == 1) DECODE_EACH(uint8);
    else if (lowest < 0) DECODE_EACH(sint16);
    else DECODE_EACH(uint16);
    copy_vectors(target.at + first * target.stride, target.stride, (char *)values, target.size, target.size, vectors);
  }
}

static Status call_encode(Call *call, Arguments *args) {
  size_t count = read_count(args), width = read_size(args, 1, 4);
  Format format = read_format(args);
  Bytes target = read_bytes(args, count, width, format.size), source = read_bytes(args, count, width, 4);
  UNLESS_FAULTY(args);
  return return_number(call, encode(target, source, count, format));
}

static Status call_decode(Call *call, Arguments *args) {
  size_t count = read_count(args), width = read_size(args, 1, 4);
  Format format = read_format(args);
  Bytes target = read_bytes(args, count, width, 4), source = read_bytes(args, count, width, format.size);
  UNLESS_FAULTY(args);
  decode(target, source, count, format);
  return DONE;
}
