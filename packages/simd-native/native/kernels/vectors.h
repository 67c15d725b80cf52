#include "../arguments.h"
#include "../call.h"
#include "../simd.h"

/* Each lane adds at most this many terms in float32, before its sum moves to a double. */
#define TERMS_IN_RUN 64
#define WAYS 4

/* Σ a[i] × b[i] over packed floats, or Σ a[i] if `b` is null. */
INLINE double add_up(const float *a, const float *b, size_t count) {
  double total = 0;
  size_t i = 0;
  while (i + LANES <= count) {
    vf sums[WAYS] = {{0}};
    size_t end = smaller(count, i + TERMS_IN_RUN * WAYS * LANES);
    for (; i + WAYS * LANES <= end; i += WAYS * LANES) {
      for (size_t k = 0; k < WAYS; k++) {
        vf term = load(a + i + k * LANES);
        sums[k] = b ? mul_add(term, load(b + i + k * LANES), sums[k]) : sums[k] + term;
      }
    }
    for (; i + LANES <= end; i += LANES) sums[0] += b ? load(a + i) * load(b + i) : load(a + i);
    vf run = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    v4 quarters = {0};
    for (int k = 0; k < LANES; k += 4) quarters += load4((float *)&run + k);
    total += ((double)quarters[0] + quarters[1]) + ((double)quarters[2] + quarters[3]);
  }
  for (; i < count; i++) total += b ? (double)a[i] * b[i] : a[i];
  return total;
}

static double dot(Floats a, Floats b, size_t count) {
  if (count > 0 && a.stride == 1 && b.stride == 1) return add_up(a.at, b.at, count);
  double total = 0;
  for (size_t i = 0; i < count; i++) total += (double)a.at[i * a.stride] * b.at[i * b.stride];
  return total;
}

static double sum(Floats values, size_t count) {
  if (values.stride == 1) return add_up(values.at, NULL, count);
  double total = 0;
  for (size_t i = 0; i < count; i++) total += values.at[i * values.stride];
  return total;
}

static void axpy(Floats target, Floats source, size_t count, float scale) {
  size_t i = 0;
  if (target.stride == 1 && source.stride == 1) {
    for (; i + LANES <= count; i += LANES) store(target.at + i, scale * load(source.at + i) + load(target.at + i));
  }
  for (; i < count; i++) target.at[i * target.stride] += scale * source.at[i * source.stride];
}

typedef struct {
  Floats target, matrix;
  const float *vector;
  size_t columns;
} RowProducts;

static void multiply_rows(void *context, size_t start, size_t end, size_t part) {
  const RowProducts job = *(RowProducts *)context;
  for (size_t row = start; row < end; row++) {
    job.target.at[row * job.target.stride] = (float)add_up(job.matrix.at + row * job.matrix.stride, job.vector, job.columns);
  }
}

static Status matrix_vector(Call *call, Floats target, Floats matrix, Floats vector, size_t rows, size_t columns) {
  float *packed = vector.stride == 1 ? vector.at : scratch(call, columns, sizeof(float));
  if (call->failed) return NO_MEMORY;
  for (size_t i = 0; vector.stride != 1 && i < columns; i++) packed[i] = vector.at[i * vector.stride];
  in_parts(call, multiply_rows, &(RowProducts){target, matrix, packed, columns}, rows, (1 << 21) / (columns + 1));
  return DONE;
}

static Status call_dot(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats a = read_floats(args, count, 1), b = read_floats(args, count, 1);
  UNLESS_FAULTY(args);
  return return_number(call, dot(a, b, count));
}

static Status call_sum(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats values = read_floats(args, count, 1);
  UNLESS_FAULTY(args);
  return return_number(call, sum(values, count));
}

static Status call_axpy(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 1), source = read_floats(args, count, 1);
  double scale = read_number(args);
  UNLESS_FAULTY(args);
  axpy(target, source, count, (float)scale);
  return DONE;
}

static Status call_matrix_vector(Call *call, Arguments *args) {
  size_t rows = read_count(args), columns = read_count(args);
  Floats target = read_floats(args, rows, 1), matrix = read_floats(args, rows, columns), vector = read_floats(args, columns, 1);
  UNLESS_FAULTY(args);
  return matrix_vector(call, target, matrix, vector, rows, columns);
}
