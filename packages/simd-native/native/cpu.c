#include "kernels.h"

#if defined(__x86_64__)
#include <cpuid.h>

extern const Level level_sse, level_avx2, level_avx512;

size_t supported_levels(const Level *levels[4]) {
  unsigned a, b, features, extended = 0, d;
  __cpuid(1, a, b, features, d);
  __get_cpuid_count(7, 0, &a, &extended, &b, &d);
  /* The system must also save the wide registers. */
  unsigned saved = 0;
  if (features & bit_OSXSAVE) __asm__("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));

  bool avx2 = (saved & 0x06) == 0x06 && (extended & bit_AVX2) && (features & bit_FMA) && (features & bit_F16C);
  unsigned needed = bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL;
  size_t count = 0;
  if (avx2 && (saved & 0xe0) == 0xe0 && (extended & needed) == needed) levels[count++] = &level_avx512;
  if (avx2) levels[count++] = &level_avx2;
  levels[count++] = &level_sse;
  return count;
}
#else
extern const Level level_neon;

size_t supported_levels(const Level *levels[4]) {
  levels[0] = &level_neon;
  return 1;
}
#endif
