/* What each corner adds to its vertex's tangent, for LANES triangles at a time. The method is that
 * of @diecast/simd-scalar, and the tally that of @diecast/simd-wasm, which explain them. */
#include "../simd.h"
#include "../topology.h"

/* Position, unit normal and UV. */
typedef struct {
  v4 halves[2];
} Record;

enum { X = 0, NORMAL = 3, U = 6, V = 7 };

#define LEAST_SUM 1e-6f
#define LEAST_ANGLE 1e-5f
#define ONE_FRONT_LOOP 0x3c6ef373
#define ONE_BACK_LOOP 0x5851f42d

#define TRIANGLES_IN_BATCH 64

/* Each row has one number for every triangle of a batch. */
typedef struct {
  size_t count;
  u32 triangles[TRIANGLES_IN_BATCH];
  _Alignas(64) u32 vertices[3][TRIANGLES_IN_BATCH];
  float fields[3][8][TRIANGLES_IN_BATCH];
  /* For each corner: its tangent, as long as its angle, and its tally. */
  float rows[3][4][TRIANGLES_IN_BATCH];
  v4 terms[3][TRIANGLES_IN_BATCH];
  int32_t kinds[TRIANGLES_IN_BATCH];
} Batch;

typedef struct {
  vf x, y, z;
} Triple;

INLINE Triple triple_at(const Batch *batch, int corner, int field, size_t i) {
  const float(*rows)[TRIANGLES_IN_BATCH] = batch->fields[corner] + field;
  return (Triple){load(rows[0] + i), load(rows[1] + i), load(rows[2] + i)};
}

INLINE Triple minus(Triple a, Triple b) { return (Triple){a.x - b.x, a.y - b.y, a.z - b.z}; }
INLINE Triple times(Triple a, vf factor) { return (Triple){a.x * factor, a.y * factor, a.z * factor}; }
INLINE vf inner(Triple a, Triple b) { return mul_add(a.x, b.x, mul_add(a.y, b.y, a.z * b.z)); }
INLINE vf largest(Triple a) { return greatest(magnitude(a.x), greatest(magnitude(a.y), magnitude(a.z))); }
INLINE vi is_usable(vf size) { return (size > 0) & (size < INFINITY); }

/* Abramowitz and Stegun's formula 4.4.46, good to 2 × 10⁻⁸. The argument is clamped to ±1. */
INLINE vf arccosine(vf cosine) {
  static const float terms[] = {0.0066700901f, -0.0170881256f, 0.030891881f, -0.0501743046f, 0.0889789874f, -0.2145988016f, 1.570796305f};
  vf x = least(magnitude(cosine), splat(1)), sum = splat(-0.0012624911f);
  for (int i = 0; i < 7; i++) sum = mul_add(sum, x, splat(terms[i]));
  vf acute = sum * root(1 - x);
  return choose(cosine < 0, 3.14159265f - acute, acute);
}

INLINE vu scramble(vu key) {
  key *= 0x7feb352d;
  key = (key ^ (key >> 15)) * 0x4cf5ad43;
  return key ^ (key >> 16);
}

INLINE void work_out_lanes(Batch *batch, size_t i) {
  Triple edges[3];
  vf us[3], vs[3];
  for (int k = 0; k < 3; k++) {
    edges[k] = minus(triple_at(batch, (k + 1) % 3, X, i), triple_at(batch, k, X, i));
    us[k] = load(batch->fields[k][U] + i);
    vs[k] = load(batch->fields[k][V] + i);
  }

  /* Edge 2 runs from C to A, so those of the UVs do too. None of this is fused, so that a sliver
   * gets the sign that the bakers of normal maps give it. */
  vf ab_u = us[1] - us[0], ab_v = vs[1] - vs[0], ca_u = us[0] - us[2], ca_v = vs[0] - vs[2];
  vf area = ab_v * ca_u - ab_u * ca_v;
  Triple along_u = minus(times(edges[2], ab_v), times(edges[0], ca_v));
  vf size = largest(along_u);
  vi mapped = (magnitude(area) > 0x1p-126f) & is_usable(size) & is_usable(largest(minus(times(edges[2], ab_u), times(edges[0], ca_u))));
  vi back = area < 0;
  /* Dividing by a size keeps every later square within float32. */
  size = choose(back, -size, size);
  Triple direction = {only(mapped, along_u.x / size), only(mapped, along_u.y / size), only(mapped, along_u.z / size)};

  vf ab = largest(edges[0]), ca = largest(edges[2]);
  vi collapsed = (ab == 0) | (ca == 0) | (largest(edges[1]) == 0);
  vi kind = choose_bits(mapped, FRONT + (back & (BACK - FRONT)), (vi){0} + FOLLOWER) & ~collapsed;
  memcpy(batch->kinds + i, &kind, sizeof kind);

  vf scale = 1 / greatest(ab, ca), squares[3];
  vu hashes[3];
  for (int k = 0; k < 3; k++) {
    edges[k] = times(edges[k], scale);
    squares[k] = inner(edges[k], edges[k]);
    memcpy(&hashes[k], batch->vertices[k] + i, sizeof(vu));
    hashes[k] = scramble(hashes[k] << 3 | (vu)kind);
  }
  vu loop = (vu)choose_bits(back, (vi){0} + ONE_BACK_LOOP, (vi){0} + ONE_FRONT_LOOP);

  for (int k = 0; k < 3; k++) {
    int next = (k + 1) % 3, previous = (k + 2) % 3;
    Triple normal = triple_at(batch, k, NORMAL, i);
    vf leaving = inner(edges[k], normal), arriving = inner(edges[previous], normal);
    vf flat_squares = (squares[k] - leaving * leaving) * (squares[previous] - arriving * arriving);
    vf cosine = only(flat_squares > 0, (leaving * arriving - inner(edges[k], edges[previous])) / root(flat_squares));

    Triple flat = minus(direction, times(normal, inner(direction, normal)));
    vf length = root(inner(flat, flat));
    flat = times(flat, only(length > LEAST_SUM, greatest(arccosine(cosine), splat(LEAST_ANGLE)) / length));
    vu passes_below = (vu)((vs[next] > vs[k]) & ~(vs[previous] > vs[k]));
    store(batch->rows[k][0] + i, flat.x);
    store(batch->rows[k][1] + i, flat.y);
    store(batch->rows[k][2] + i, flat.z);
    store(batch->rows[k][3] + i, (vf)(hashes[next] - (hashes[previous] & (vu)mapped) + (loop & passes_below)));
  }
}

/* Fills `terms` and `kinds` from `count` triangles' `vertices`. */
static void work_out_terms(Batch *batch, const Record *records) {
  size_t padded = (batch->count + LANES - 1) / LANES * LANES;
  for (int k = 0; k < 3; k++) {
    for (size_t i = batch->count; i < padded; i++) batch->vertices[k][i] = 0;
    for (size_t i = 0; i < padded; i += 4) {
      for (int half = 0; half < 2; half++) {
        v4 rows[4];
        for (int j = 0; j < 4; j++) rows[j] = records[batch->vertices[k][i + j]].halves[half];
        transpose(rows);
        for (int j = 0; j < 4; j++) store4(batch->fields[k][4 * half + j] + i, rows[j]);
      }
    }
  }
  for (size_t i = 0; i < padded; i += LANES) work_out_lanes(batch, i);
  for (int k = 0; k < 3; k++) {
    for (size_t i = 0; i < padded; i += 4) {
      v4 rows[4];
      for (int j = 0; j < 4; j++) rows[j] = load4(batch->rows[k][j] + i);
      transpose(rows);
      for (int j = 0; j < 4; j++) batch->terms[k][i + j] = rows[j];
    }
  }
}

/* Returns whether the batch is then full. The records are on their way by the time it is. */
INLINE bool add_triangle(Batch *batch, const Record *records, const u32 *welded, u32 triangle) {
  for (int k = 0; k < 3; k++) {
    u32 vertex = batch->vertices[k][batch->count] = welded[3 * (size_t)triangle + k];
    __builtin_prefetch(records + vertex);
  }
  batch->triangles[batch->count++] = triangle;
  return batch->count == TRIANGLES_IN_BATCH;
}
