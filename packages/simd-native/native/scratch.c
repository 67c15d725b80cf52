#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "call.h"

#define HUGE_PAGE ((size_t)2 << 20)

/* AddressSanitizer watches only what comes from the heap. */
#ifdef __SANITIZE_ADDRESS__
#define MAPPED_FROM SIZE_MAX
#else
#define MAPPED_FROM (HUGE_PAGE / 2)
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

void *scratch(Call *call, size_t count, size_t size) {
  void *at = NULL;
  bool possible = call->region_count < MOST_REGIONS && !__builtin_mul_overflow(count, size, &size) &&
                  size < SIZE_MAX / 2;
  bool mapped = size >= MAPPED_FROM;
  if (possible && mapped) {
    /* With room to start and end on a huge page. */
    size += 2 * HUGE_PAGE;
    at = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (at == MAP_FAILED) at = NULL;
    else expect_to_fill(at, size);
  } else if (possible && posix_memalign(&at, 64, size ? size : 1) == 0) {
    memset(at, 0, size);
  }
  if (!at) {
    call->failed = true;
    return NULL;
  }
  call->regions[call->region_count].at = at;
  call->regions[call->region_count++].size = size;
  return mapped ? next_huge_page(at) : at;
}

void free_scratch(Call *call) {
  while (call->region_count > 0) {
    size_t size = call->regions[--call->region_count].size;
    void *at = call->regions[call->region_count].at;
    if (size >= MAPPED_FROM) munmap(at, size);
    else free(at);
  }
}
