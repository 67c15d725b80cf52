#include "arguments.h"
#include "topology.h"

#define MOST_FIELDS (1 << 20)
#define VERTICES_IN_BLOCK 1024

typedef struct {
  const Field *fields;
  size_t field_count, size;
  char *records;
} Packing;

#define PACK_EACH(Element, negative_zero) \
  for (size_t i = 0; i < count; i++, from += bytes.stride, to += size) { \
    for (size_t at = 0; at < bytes.size; at += sizeof(Element)) { \
      Element element; \
      memcpy(&element, from + at, sizeof element); \
      element = element == (negative_zero) ? 0 : element; \
      memcpy(to + at, &element, sizeof element); \
    } \
  }

static void pack_fields(void *context, size_t start, size_t end, size_t part) {
  const Packing *job = context;
  size_t size = job->size;
  for (size_t first = start; first < end; first += VERTICES_IN_BLOCK) {
    size_t count = smaller(VERTICES_IN_BLOCK, end - first), offset = 0;
    memset(job->records + first * size, 0, count * size);
    for (const Field *field = job->fields; field < job->fields + job->field_count; offset += field++->bytes.size) {
      Bytes bytes = field->bytes;
      const char *from = bytes.at + first * bytes.stride;
      char *to = job->records + first * size + offset;
      if (field->float_bits == 32) PACK_EACH(u32, 0x80000000)
      else if (field->float_bits == 16) PACK_EACH(uint16_t, 0x8000)
      else PACK_EACH(uint8_t, 0)
    }
  }
}

static Status weld(Call *call, const Field *fields, size_t field_count, size_t count) {
  size_t size = 15;
  for (size_t i = 0; i < field_count; i++) size += fields[i].bytes.size;
  size &= -(size_t)16;
  Packing job = {fields, field_count, size, scratch(call, count, size)};
  if (call->failed) return NO_MEMORY;
  in_parts(call, pack_fields, &job, count, 1 << 17);
  u32 *twins = find_twins(call, job.records, size / 16, count);
  u32 *numbers = call->add_result(call, "numbers", count, false);
  if (call->failed) return NO_MEMORY;

  /* The part of `twins` that has been read is free to list the firsts. */
  u32 distinct = 0;
  for (u32 i = 0; i < count; i++) {
    u32 twin = twins[i];
    twins[distinct] = i;
    numbers[i] = distinct;
    numbers[i] = numbers[twin];
    distinct += twin == i;
  }
  u32 *firsts = call->add_result(call, "firsts", distinct, false);
  if (call->failed) return NO_MEMORY;
  for (u32 i = 0; i < distinct; i++) firsts[i] = twins[i];
  return DONE;
}

Status call_weld(Call *call, Arguments *args) {
  size_t count = read_count(args), field_count = read_size(args, 1, MOST_FIELDS);
  Field *fields = scratch(call, field_count, sizeof(Field));
  if (!fields) return NO_MEMORY;
  for (size_t i = 0; i < field_count; i++) {
    size_t width = read_size(args, 1, 4), size = read_size(args, 1, 4);
    fields[i].float_bits = read_size(args, 0, size > 1) ? (int)(8 * size) : 0;
    fields[i].bytes = read_bytes(args, count, width, size);
  }
  UNLESS_FAULTY(args);
  return weld(call, fields, field_count, count);
}
