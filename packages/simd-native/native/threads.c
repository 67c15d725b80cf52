/* Threads are made for each call. That costs tens of microseconds, and leaves nothing to shut down. */
#include <pthread.h>

#include "call.h"

typedef struct {
  Job *job;
  void *context;
  size_t start, end, index;
  pthread_t thread;
  bool started;
} Part;

static void *run_part(void *argument) {
  Part *part = argument;
  if (part->start < part->end) part->job(part->context, part->start, part->end, part->index);
  return NULL;
}

size_t count_parts(const Call *call, size_t count, size_t grain) {
  size_t parts = count / (grain ? grain : 1);
  return parts < 1 ? 1 : parts > call->threads ? call->threads : parts;
}

void in_parts(const Call *call, Job *job, void *context, size_t count, size_t grain) {
  size_t total = count_parts(call, count, grain);
  size_t length = (count / total / 48 + 1) * 48;
  Part parts[MOST_THREADS];
  for (size_t i = 0; i < total; i++) {
    size_t end = (i + 1) * length;
    parts[i] = (Part){.job = job, .context = context, .start = i * length, .end = end < count ? end : count, .index = i};
    if (i > 0) parts[i].started = pthread_create(&parts[i].thread, NULL, run_part, &parts[i]) == 0;
  }
  for (size_t i = 0; i < total; i++) {
    if (parts[i].started) pthread_join(parts[i].thread, NULL);
    else run_part(&parts[i]);
  }
}
