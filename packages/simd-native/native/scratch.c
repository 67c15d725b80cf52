#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "call.h"

#define HUGE_PAGE ((size_t)2 << 20)

/* Fresh pages cost more than the work on them, so large regions come from a slab that stays mapped.
 * Only the part that has been used takes memory. One call has it at a time. */
#define SLAB_SIZE ((size_t)256 << 20)
static char *mapping, *slab;
static atomic_flag slab_taken = ATOMIC_FLAG_INIT;

/* AddressSanitizer watches only what comes from the heap. */
#ifdef __SANITIZE_ADDRESS__
#define SLAB_FROM SIZE_MAX
#else
#define SLAB_FROM ((size_t)128 << 10)
#endif

static char *next_huge_page(void *at) { return (char *)at + (-(uintptr_t)at & (HUGE_PAGE - 1)); }

void expect_to_fill(void *at, size_t size) {
#ifdef MADV_HUGEPAGE
  size_t lead = (size_t)(next_huge_page(at) - (char *)at);
  if (size >= lead + HUGE_PAGE) madvise(next_huge_page(at), (size - lead) & -HUGE_PAGE, MADV_HUGEPAGE);
#else
  (void)at, (void)size;
#endif
}

static void *from_slab(Call *call, size_t size) {
  if (size < SLAB_FROM || size > SLAB_SIZE - call->slab_used) return NULL;
  if (call->slab_used == 0 && atomic_flag_test_and_set(&slab_taken)) return NULL;
  if (!slab) {
    mapping = mmap(NULL, SLAB_SIZE + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (mapping == MAP_FAILED) {
      atomic_flag_clear(&slab_taken);
      return NULL;
    }
    expect_to_fill(slab = next_huge_page(mapping), SLAB_SIZE);
  }
  void *at = slab + call->slab_used;
  call->slab_used += (size + 63) & -(size_t)64;
  return at;
}

/* Node unloads the addon when the last worker that has it exits. */
__attribute__((destructor)) static void free_slab(void) {
  if (!atomic_flag_test_and_set(&slab_taken) && slab) munmap(mapping, SLAB_SIZE + HUGE_PAGE);
}

static void *from_heap(Call *call, size_t size) {
  void *at;
  if (call->region_count == MOST_REGIONS || posix_memalign(&at, 64, size ? size : 1) != 0) return NULL;
#ifdef __SANITIZE_ADDRESS__
  /* So that the tests notice a kernel that counts on zeros. */
  memset(at, 0xa5, size);
#endif
  expect_to_fill(at, size);
  return call->regions[call->region_count++] = at;
}

void *scratch(Call *call, size_t count, size_t size) {
  void *at = NULL;
  if (!__builtin_mul_overflow(count, size, &size) && !(at = from_slab(call, size))) at = from_heap(call, size);
  call->failed |= !at;
  return at;
}

void *zeroed_scratch(Call *call, size_t count, size_t size) {
  void *at = scratch(call, count, size);
  return at ? memset(at, 0, count * size) : NULL;
}

void free_scratch(Call *call) {
  while (call->region_count > 0) free(call->regions[--call->region_count]);
  if (call->slab_used > 0) atomic_flag_clear(&slab_taken);
}
