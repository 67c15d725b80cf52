/* The module has an object of kernels for each level that this processor can run. Each
 * kernel takes its threads, its counts, and then each operand as an array, an offset and a stride. */
#include <stdlib.h>

#include "arguments.h"
#include "call.h"

#define MOST_ARGUMENTS 16

typedef struct {
  Arguments args;
  Call call;
  napi_value result;
} Entry;

Status return_number(Call *call, double number) {
  Entry *entry = call->host;
  napi_create_double(entry->args.env, number, &entry->result);
  return DONE;
}

static void *add_result(Call *call, const char *name, size_t length, bool floats) {
  Entry *entry = call->host;
  napi_env env = entry->args.env;
  /* The engine aborts if it cannot allocate, so first see that the system can. */
  void *volatile trial = call->failed || length > UINT32_MAX ? NULL : malloc(4 * length + 1);
  void *data = NULL;
  napi_value buffer, array;
  bool possible = trial != NULL;
  free(trial);
  call->failed = !possible || (!entry->result && napi_create_object(env, &entry->result) != napi_ok) ||
                 napi_create_arraybuffer(env, 4 * length, &data, &buffer) != napi_ok ||
                 napi_create_typedarray(env, floats ? napi_float32_array : napi_uint32_array, length, buffer, 0, &array) != napi_ok;
  if (call->failed) return NULL;
  /* Defined, not set, since a setter on Object.prototype would run JavaScript. */
  napi_property_descriptor property = {.utf8name = name, .value = array, .attributes = napi_default_jsproperty};
  call->failed = napi_define_properties(env, entry->result, 1, &property) != napi_ok;
  expect_to_fill(data, 4 * length);
  return data;
}

/* An error's `code` is that of the DiecastError that it becomes. */
static napi_value enter(napi_env env, napi_callback_info info) {
  napi_value few[MOST_ARGUMENTS], *values = few;
  size_t count = MOST_ARGUMENTS;
  void *kernel;
  if (napi_get_cb_info(env, info, &count, few, NULL, &kernel) != napi_ok) return NULL;
  Entry entry;
  entry.call.slab_used = entry.call.region_count = 0;
  entry.call.failed = false;
  entry.call.add_result = add_result;
  entry.call.host = &entry;
  entry.result = NULL;
  if (count > MOST_ARGUMENTS && (values = scratch(&entry.call, count, sizeof(napi_value)))) {
    napi_get_cb_info(env, info, &count, values, NULL, NULL);
  }
  entry.args = (Arguments){.env = env, .values = values, .count = count};

  Status status = NO_MEMORY;
  if (values) {
    entry.call.threads = read_size(&entry.args, 1, MOST_THREADS);
    status = ((const Kernel *)kernel)->handler(&entry.call, &entry.args);
  }
  free_scratch(&entry.call);
  if (entry.args.fault) napi_throw_error(env, "invalid-argument", entry.args.fault);
  else if (status == BAD_INDEX) napi_throw_error(env, "index-out-of-range", "an index names no vertex");
  else if (status == NO_MEMORY) napi_throw_error(env, "too-large", "there is not enough memory; do the work in parts");
  else return entry.result;
  return NULL;
}

NAPI_MODULE_INIT() {
  const Level *levels[4];
  for (size_t i = 0, count = supported_levels(levels); i < count; i++) {
    napi_value object;
    if (napi_create_object(env, &object) != napi_ok) return NULL;
    for (const Kernel *kernel = levels[i]->kernels; kernel->name; kernel++) {
      napi_property_descriptor property = {.utf8name = kernel->name, .method = enter, .attributes = napi_enumerable, .data = (void *)kernel};
      if (napi_define_properties(env, object, 1, &property) != napi_ok) return NULL;
    }
    if (napi_set_named_property(env, exports, levels[i]->name, object) != napi_ok) return NULL;
  }
  return exports;
}
