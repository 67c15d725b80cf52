/* What a kernel may ask for while it runs. */
#ifndef CALL_H
#define CALL_H

#include "kernels.h"

#define MOST_THREADS 16
#define MOST_REGIONS 32

struct Call {
  size_t threads;
  size_t slab_used, region_count;
  void *regions[MOST_REGIONS];
  /* Set by any allocation that fails, so that several can be checked at once. */
  bool failed;
  /* Adds a zeroed array of 4-byte items to the result. */
  void *(*add_result)(Call *, const char *name, size_t length, bool floats);
  void *host;
};

/* Makes a number the result. */
Status return_number(Call *, double);

/* Aligned to 64 bytes, until `free_scratch`. Pages that are never touched cost nothing. */
void *scratch(Call *, size_t count, size_t size);
void *zeroed_scratch(Call *, size_t count, size_t size);
void free_scratch(Call *);

/* Asks for huge pages where a region is large, which spares most of its page faults. */
void expect_to_fill(void *at, size_t size);

/* Work on the items from `start` up to `end`. `part` is below the call's threads. */
typedef void Job(void *context, size_t start, size_t end, size_t part);

/* How many parts `in_parts` makes: one for each `grain` items, up to the call's threads. */
size_t count_parts(const Call *, size_t count, size_t grain);

/* Runs the parts at once, each starting at a multiple of 48. A job's results must not depend on
 * where they are cut, so that they are the same with any number of threads. */
void in_parts(const Call *, Job *, void *context, size_t count, size_t grain);

#endif
