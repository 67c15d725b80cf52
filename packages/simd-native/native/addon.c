/* The module has an object of kernels for each level that this processor can run. Each
 * kernel takes its threads, its counts, and then each operand as an array, an offset and a stride. */
#include <stdlib.h>

#include "arguments.h"
#include "call.h"

#define MOST_FIELDS (1 << 20)
#define MOST_ARGUMENTS 16

typedef struct {
  Arguments args;
  Call call;
  const Level *level;
  napi_value result;
} Entry;

/* Reads its arguments and, unless one is at fault, runs a kernel. */
typedef Status Handler(Entry *, Arguments *);

#define UNLESS_FAULTY(args) \
  if ((args)->fault) return DONE

static size_t read_count(Arguments *args) { return read_size(args, 0, MOST_ITEMS); }

static Status give_number(Entry *entry, double number) {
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

static Status call_bounds(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats box = read_floats(args, 1, 6), points = read_floats(args, count, 3);
  UNLESS_FAULTY(args);
  entry->level->bounds(box.at, points, count);
  return DONE;
}

static Status call_transform(Entry *entry, Arguments *args, bool points) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 3), source = read_floats(args, count, 3), matrix = read_floats(args, 1, 16);
  UNLESS_FAULTY(args);
  (points ? entry->level->transform_points : entry->level->transform_directions)(&entry->call, target, source, count, matrix.at);
  return DONE;
}

static Status call_transform_points(Entry *entry, Arguments *args) { return call_transform(entry, args, true); }

static Status call_transform_directions(Entry *entry, Arguments *args) { return call_transform(entry, args, false); }

static Status call_smooth_normals(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 3), positions = read_floats(args, count, 3);
  Indices indices = read_indices(args);
  UNLESS_FAULTY(args);
  return entry->level->smooth_normals(&entry->call, target, positions, count, indices);
}

static Status call_crease_normals(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats positions = read_floats(args, count, 3);
  Indices indices = read_indices(args);
  double chord = read_number(args);
  UNLESS_FAULTY(args);
  return entry->level->crease_normals(&entry->call, positions, count, indices, (float)chord);
}

static Status call_tangents(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats positions = read_floats(args, count, 3), normals = read_floats(args, count, 3), uvs = read_floats(args, count, 2);
  Indices indices = read_indices(args);
  UNLESS_FAULTY(args);
  return entry->level->tangents(&entry->call, positions, normals, uvs, count, indices);
}

static Status call_weld(Entry *entry, Arguments *args) {
  size_t count = read_count(args), field_count = read_size(args, 1, MOST_FIELDS);
  Field *fields = scratch(&entry->call, field_count, sizeof(Field));
  if (!fields) return NO_MEMORY;
  for (size_t i = 0; i < field_count; i++) {
    size_t width = read_size(args, 1, 4), size = read_size(args, 1, 4);
    fields[i].float_bits = read_size(args, 0, size > 1) ? (int)(8 * size) : 0;
    fields[i].bytes = read_bytes(args, count, width, size);
  }
  UNLESS_FAULTY(args);
  return weld(&entry->call, fields, field_count, count);
}

static Status call_encode(Entry *entry, Arguments *args) {
  size_t count = read_count(args), width = read_size(args, 1, 4);
  Format format = read_format(args);
  Bytes target = read_bytes(args, count, width, format.size), source = read_bytes(args, count, width, 4);
  UNLESS_FAULTY(args);
  return give_number(entry, entry->level->encode(target, source, count, format));
}

static Status call_decode(Entry *entry, Arguments *args) {
  size_t count = read_count(args), width = read_size(args, 1, 4);
  Format format = read_format(args);
  Bytes target = read_bytes(args, count, width, 4), source = read_bytes(args, count, width, format.size);
  UNLESS_FAULTY(args);
  entry->level->decode(target, source, count, format);
  return DONE;
}

static Status call_dot(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats a = read_floats(args, count, 1), b = read_floats(args, count, 1);
  UNLESS_FAULTY(args);
  return give_number(entry, entry->level->dot(a, b, count));
}

static Status call_sum(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats values = read_floats(args, count, 1);
  UNLESS_FAULTY(args);
  return give_number(entry, entry->level->sum(values, count));
}

static Status call_axpy(Entry *entry, Arguments *args) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 1), source = read_floats(args, count, 1);
  double scale = read_number(args);
  UNLESS_FAULTY(args);
  entry->level->axpy(target, source, count, (float)scale);
  return DONE;
}

static Status call_matrix_vector(Entry *entry, Arguments *args) {
  size_t rows = read_count(args), columns = read_count(args);
  Floats target = read_floats(args, rows, 1), matrix = read_floats(args, rows, columns), vector = read_floats(args, columns, 1);
  UNLESS_FAULTY(args);
  return entry->level->matrix_vector(&entry->call, target, matrix, vector, rows, columns);
}

static Status call_matrix_matrix(Entry *entry, Arguments *args) {
  size_t rows = read_count(args), inner = read_count(args), columns = read_count(args);
  Floats target = read_floats(args, rows, columns), a = read_floats(args, rows, inner), b = read_floats(args, inner, columns);
  UNLESS_FAULTY(args);
  return entry->level->matrix_matrix(&entry->call, target, a, b, rows, inner, columns);
}

/* An error's `code` is that of the DiecastError that it becomes. */
static napi_value enter(napi_env env, napi_callback_info info, Handler *handler) {
  napi_value few[MOST_ARGUMENTS], *values = few;
  size_t count = MOST_ARGUMENTS;
  void *level;
  if (napi_get_cb_info(env, info, &count, few, NULL, &level) != napi_ok) return NULL;
  Entry entry;
  entry.call.slab_used = entry.call.region_count = 0;
  entry.call.failed = false;
  entry.call.add_result = add_result;
  entry.call.host = &entry;
  entry.level = level;
  entry.result = NULL;
  if (count > MOST_ARGUMENTS && (values = scratch(&entry.call, count, sizeof(napi_value)))) {
    napi_get_cb_info(env, info, &count, values, NULL, NULL);
  }
  entry.args = (Arguments){.env = env, .values = values, .count = count};

  Status status = NO_MEMORY;
  if (values) {
    entry.call.threads = read_size(&entry.args, 1, MOST_THREADS);
    status = handler(&entry, &entry.args);
  }
  free_scratch(&entry.call);
  if (entry.args.fault) napi_throw_error(env, "invalid-argument", entry.args.fault);
  else if (status == BAD_INDEX) napi_throw_error(env, "index-out-of-range", "an index names no vertex");
  else if (status == NO_MEMORY) napi_throw_error(env, "too-large", "there is not enough memory; do the work in parts");
  else return entry.result;
  return NULL;
}

#define EACH_KERNEL(F) \
  F(bounds, "bounds") F(transform_points, "transformPoints") F(transform_directions, "transformDirections") \
  F(smooth_normals, "smoothNormals") F(crease_normals, "creaseNormals") F(tangents, "tangents") F(weld, "weld") \
  F(encode, "encode") F(decode, "decode") F(dot, "dot") F(sum, "sum") F(axpy, "axpy") \
  F(matrix_vector, "matrixVector") F(matrix_matrix, "matrixMatrix")

#define DEFINE_ENTRY(kernel, name) \
  static napi_value enter_##kernel(napi_env env, napi_callback_info info) { return enter(env, info, call_##kernel); }
EACH_KERNEL(DEFINE_ENTRY)

#define DESCRIBE(kernel, name) {.utf8name = name, .method = enter_##kernel, .attributes = napi_enumerable, .data = (void *)levels[i]},

NAPI_MODULE_INIT() {
  const Level *levels[4];
  for (size_t i = 0, count = supported_levels(levels); i < count; i++) {
    napi_property_descriptor kernels[] = {EACH_KERNEL(DESCRIBE)};
    napi_value object;
    if (napi_create_object(env, &object) != napi_ok ||
        napi_define_properties(env, object, sizeof kernels / sizeof *kernels, kernels) != napi_ok ||
        napi_set_named_property(env, exports, levels[i]->name, object) != napi_ok) {
      return NULL;
    }
  }
  return exports;
}
