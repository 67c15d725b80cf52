#include "../arguments.h"
#include "../call.h"
#include "../topology.h"

/* (b − a) × (c − a), whose length is twice the triangle's area. */
INLINE v4 area_vector(v4 a, v4 b, v4 c) { return cross(b - a, c - a); }

typedef struct {
  Floats target, positions;
  size_t count;
  Indices indices;
  v4 *sums;
  bool bad_index[MOST_THREADS];
} Smoothing;

/* Each part reads every triangle, and sums only for its own vertices. So no two write one sum, and
 * each adds its terms in the same order. */
INLINE bool sum_faces_of(const Smoothing *job, Indices indices, u32 start, u32 length) {
  Floats points = job->positions;
  v4 *sums = job->sums;
  u32 count = (u32)job->count;
  for (size_t corner = 0; corner < indices.count; corner += 3) {
    u32 a = index_at(indices, corner), b = index_at(indices, corner + 1), c = index_at(indices, corner + 2);
    if ((a >= count) | (b >= count) | (c >= count)) return false;
    bool has_a = a - start < length, has_b = b - start < length, has_c = c - start < length;
    if (!(has_a | has_b | has_c)) continue;
    v4 face = area_vector(load3(points.at + a * points.stride), load3(points.at + b * points.stride), load3(points.at + c * points.stride));
    if (has_a) sums[a] += face;
    if (has_b) sums[b] += face;
    if (has_c) sums[c] += face;
  }
  return true;
}

static void sum_faces(void *context, size_t start, size_t end, size_t part) {
  Smoothing *job = context;
  Indices all = job->indices;
  u32 length = (u32)(end - start);
  job->bad_index[part] = !(all.wide ? sum_faces_of(job, (Indices){all.at, all.count, true}, (u32)start, length)
                                    : sum_faces_of(job, (Indices){all.at, all.count, false}, (u32)start, length));
}

static void store_normals(void *context, size_t start, size_t end, size_t part) {
  const Smoothing *job = context;
  for (size_t i = start; i < end; i++) store3(job->target.at + i * job->target.stride, unit_or(job->sums[i], DEFAULT_NORMAL));
}

static Status smooth_normals(Call *call, Floats target, Floats positions, size_t count, Indices indices) {
  if (count == 0 && indices.count > 0) return BAD_INDEX;
  Smoothing job = {target, positions, count, indices, zeroed_scratch(call, count, sizeof(v4)), {false}};
  if (call->failed) return NO_MEMORY;
  in_parts(call, sum_faces, &job, count, 1 << 16);
  for (size_t part = 0; part < MOST_THREADS; part++) if (job.bad_index[part]) return BAD_INDEX;
  in_parts(call, store_normals, &job, count, 1 << 17);
  return DONE;
}

/* Cuts the fan of faces around each position at its sharp edges, and sums each piece. */
static Status crease_normals(Call *call, Floats positions, size_t count, Indices indices, float chord) {
  v4 *points = scratch(call, count, sizeof(v4));
  v4 *faces = scratch(call, indices.count / 3, sizeof(v4));
  if (call->failed) return NO_MEMORY;
  /* Adding 0 turns −0 into 0, so that equal values have equal bits. */
  for (size_t i = 0; i < count; i++) points[i] = load3(positions.at + i * positions.stride) + 0.0f;
  Topology mesh;
  Status status = weld_topology(&mesh, call, points, 1, count, indices);
  if (status != DONE) return status;

#define AREA(triangle) area_vector(points[mesh.welded[3 * (triangle)]], points[mesh.welded[3 * (triangle) + 1]], points[mesh.welded[3 * (triangle) + 2]])
  for (size_t i = 0; i < indices.count / 3; i++) {
    faces[i] = unit_or(AREA(i), (v4){0});
    mesh.kinds[i] = dot3(faces[i], faces[i]) > 0 ? FRONT : SKIPPED;
  }
  if (!link_wedges(&mesh)) return NO_MEMORY;
  for (u32 i = 0; i < mesh.pending_count; i++) {
    Wedge *wedge = &mesh.wedges[i];
    if (wedge->ahead == NONE) continue;
    /* The chord between unit normals, unlike their dot product, resolves small angles. */
    v4 gap = faces[wedge->corner / 3] - faces[mesh.wedges[wedge->ahead].corner / 3];
    if (dot3(gap, gap) <= chord * chord) continue;
    mesh.wedges[wedge->ahead].behind = NONE;
    wedge->ahead = NONE;
  }
  group_wedges(&mesh);

  for (u32 i = 0; i < mesh.pending_count; i++) {
    const Wedge *wedge = pending_wedge(&mesh, i);
    mesh.values[wedge->group] += AREA(wedge->corner / 3);
  }
  for (u32 group = mesh.vertices; group < mesh.group_end; group++) mesh.values[group] = unit_or(mesh.values[group], DEFAULT_NORMAL);

  float *values = split_vertices(&mesh, 3);
  if (call->failed) return NO_MEMORY;
  for (size_t i = 0; i < mesh.total; i++) store3(values + 3 * i, mesh.group_of[i] == NONE ? DEFAULT_NORMAL : mesh.values[mesh.group_of[i]]);
  return DONE;
}

static Status call_smooth_normals(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 3), positions = read_floats(args, count, 3);
  Indices indices = read_indices(args);
  UNLESS_FAULTY(args);
  return smooth_normals(call, target, positions, count, indices);
}

static Status call_crease_normals(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats positions = read_floats(args, count, 3);
  Indices indices = read_indices(args);
  double chord = read_number(args);
  UNLESS_FAULTY(args);
  return crease_normals(call, positions, count, indices, (float)chord);
}
