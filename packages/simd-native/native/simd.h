/* The widest vector of the level that is being compiled. Kernels are written once, on `vf`. */
#ifndef SIMD_H
#define SIMD_H

#include "v4.h"

#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

#define EACH_OF_4(F, base, ...) F(base, __VA_ARGS__), F(base + 1, __VA_ARGS__), F(base + 2, __VA_ARGS__), F(base + 3, __VA_ARGS__)

/* EACH_LANE lists F(lane, ...). TILE_ROWS × 2 vectors of sums leave a few registers free. */
#if defined(__AVX512F__)
#define LANES 16
#define TILE_ROWS 12
#define X86(name) _mm512_##name
#define EACH_LANE(F, ...) EACH_OF_4(F, 0, __VA_ARGS__), EACH_OF_4(F, 4, __VA_ARGS__), EACH_OF_4(F, 8, __VA_ARGS__), EACH_OF_4(F, 12, __VA_ARGS__)
#elif defined(__AVX2__)
#define LANES 8
#define TILE_ROWS 6
#define X86(name) _mm256_##name
#define EACH_LANE(F, ...) EACH_OF_4(F, 0, __VA_ARGS__), EACH_OF_4(F, 4, __VA_ARGS__)
#else
#define LANES 4
#define EACH_LANE(F, ...) EACH_OF_4(F, 0, __VA_ARGS__)
#if defined(__x86_64__)
#define TILE_ROWS 4
#define X86(name) _mm_##name
#else
#define TILE_ROWS 8
#endif
#endif

typedef float vf __attribute__((vector_size(4 * LANES)));
typedef int32_t vi __attribute__((vector_size(4 * LANES)));
typedef u32 vu __attribute__((vector_size(4 * LANES)));
typedef uint16_t vh __attribute__((vector_size(2 * LANES)));

INLINE vf load(const float *at) {
  vf vector;
  memcpy(&vector, at, sizeof vector);
  return vector;
}

INLINE void store(float *at, vf vector) { memcpy(at, &vector, sizeof vector); }

#define SAME(lane, value) value
INLINE vf splat(float value) { return (vf){EACH_LANE(SAME, value)}; }

/* A mask has all the bits of a lane or none, as a comparison gives. */
INLINE vi choose_bits(vi mask, vi yes, vi no) { return (mask & yes) | (~mask & no); }
INLINE vf choose(vi mask, vf yes, vf no) { return (vf)choose_bits(mask, (vi)yes, (vi)no); }
INLINE vf only(vi mask, vf value) { return (vf)(mask & (vi)value); }
INLINE vf magnitude(vf value) { return (vf)((vi)value & INT32_MAX); }

/* `least` and `greatest` give `b` if either is NaN. Only `mul_add` may be fused. */
#if defined(__x86_64__)
INLINE vf least(vf a, vf b) { return X86(min_ps)(a, b); }
INLINE vf greatest(vf a, vf b) { return X86(max_ps)(a, b); }
INLINE vf root(vf a) { return X86(sqrt_ps)(a); }
#ifdef __FMA__
INLINE vf mul_add(vf a, vf b, vf c) { return X86(fmadd_ps)(a, b, c); }
#else
INLINE vf mul_add(vf a, vf b, vf c) { return a * b + c; }
#endif
#else
INLINE vf least(vf a, vf b) { return choose(a < b, a, b); }
INLINE vf greatest(vf a, vf b) { return choose(a > b, a, b); }
INLINE vf root(vf a) { return (vf)vsqrtq_f32((float32x4_t)a); }
INLINE vf mul_add(vf a, vf b, vf c) { return (vf)vfmaq_f32((float32x4_t)c, (float32x4_t)a, (float32x4_t)b); }
#endif

/* To the nearest half float, ties to even, and back. */
#if defined(__AVX512F__)
INLINE vh to_halves(vf a) { return (vh)_mm512_cvtps_ph(a, _MM_FROUND_TO_NEAREST_INT); }
INLINE vf from_halves(vh a) { return _mm512_cvtph_ps((__m256i)a); }
#elif defined(__F16C__)
INLINE vh to_halves(vf a) { return (vh)_mm256_cvtps_ph(a, _MM_FROUND_TO_NEAREST_INT); }
INLINE vf from_halves(vh a) { return _mm256_cvtph_ps((__m128i)a); }
#elif defined(__aarch64__)
INLINE vh to_halves(vf a) { return (vh)vcvt_f16_f32((float32x4_t)a); }
INLINE vf from_halves(vh a) { return (vf)vcvt_f32_f16((float16x4_t)a); }
#else
/* The difference of the exponent biases, 127 − 15, in a float's exponent field. */
#define REBIAS (112 << 23)

INLINE vh to_halves(vf a) {
  vf size = least(magnitude(a), splat(65536));
  /* Drops 13 bits, ties to even: add just under half, and one more if the kept part is odd. */
  vi normal = ((vi)size + (0xfff - REBIAS) + (((vi)size >> 13) & 1)) >> 13;
  /* Floats near ½ are 2⁻²⁴ apart, like subnormal halves, so the sum does the rounding. */
  vi bits = choose_bits(size < 0x1p-14f, (vi)(size + 0.5f) - (vi)splat(0.5f), normal);
  return __builtin_convertvector(choose_bits(a == a, bits | (((vi)a >> 16) & 0x8000), (vi){0} + 0x7e00), vh);
}

INLINE vf from_halves(vh a) {
  vi bits = __builtin_convertvector(a, vi), size = bits & 0x7fff;
  vf subnormal = __builtin_convertvector(size, vf) * 0x1p-24f;
  vi value = choose_bits(size < 0x400, (vi)subnormal, (size << 13) + REBIAS) | ((size >= 0x7c00) & 0x7f800000);
  return (vf)(value | (vi)((vu)(bits ^ size) << 16));
}
#endif

#endif
