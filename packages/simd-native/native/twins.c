#include "topology.h"

/* How many records ahead the table is fetched. */
#define LOOK_AHEAD 16

INLINE u32 hash_of(const uint64_t *words, size_t width) {
  uint64_t state = 0;
  for (size_t i = 0; i < 2 * width; i++) {
    /* Round numbers differ only in their high bits, which the shift brings down. */
    state = (state ^ words[i] ^ (words[i] >> 29)) * 0x9e3779b97f4a7c15;
    state ^= state >> 32;
  }
  return (u32)state;
}

/* An entry is 0, or one more than a record's number in the bits of `mask`, and the rest of its hash
 * in the others. That settles most collisions without fetching the other record. */
INLINE void match(u32 *twins, const uint64_t *records, size_t width, size_t count, u32 *table, u32 mask) {
  for (size_t i = 0; i < count; i++) twins[i] = hash_of(records + 2 * width * i, width);
  for (size_t i = 0; i < count; i++) {
    __builtin_prefetch(table + (twins[smaller(i + LOOK_AHEAD, count - 1)] & mask));
    u32 slot = twins[i] & mask, tag = twins[i] & ~mask, entry;
    while ((entry = table[slot]) != 0) {
      if ((entry ^ tag) <= mask && !memcmp(records + 2 * width * ((entry ^ tag) - 1), records + 2 * width * i, 16 * width)) break;
      slot = (slot + 1) & mask;
    }
    if (entry == 0) table[slot] = entry = tag | (u32)(i + 1);
    twins[i] = (entry ^ tag) - 1;
  }
}

u32 *find_twins(Call *call, const void *records, size_t width, size_t count) {
  size_t slots = 4;
  while (slots < count + count / 2 + 1) slots *= 2;
  u32 *twins = scratch(call, count, sizeof(u32)), *table = zeroed_scratch(call, slots, sizeof(u32));
  if (call->failed) return NULL;
  u32 mask = (u32)(slots - 1);
  if (width == 1) match(twins, records, 1, count, table, mask);
  else if (width == 2) match(twins, records, 2, count, table, mask);
  else match(twins, records, width, count, table, mask);
  return twins;
}
