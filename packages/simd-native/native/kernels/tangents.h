/* MikkTSpace's tangents. A first pass sums for each vertex, which settles all that are ringed by one
 * whole fan. The corners of the others are linked and grouped, and summed again. */
#include "../arguments.h"
#include "../call.h"
#include "corner-terms.h"

#define VERTICES_IN_PART (1 << 15)

typedef struct {
  Floats positions, normals, uvs;
  Record *records;
  Topology mesh;
  float *result;
} Tangents;

INLINE v4 xyz(v4 a) { return (v4)((i4)a & (i4){-1, -1, -1, 0}); }

INLINE v4 normal_of(const Record *record) { return xyz(load4((const float *)record + NORMAL)); }

/* For where the UVs give no direction: x or else y, flattened into the normal's plane. */
static v4 perpendicular(v4 normal) {
  v4 axis = fabsf(normal[0]) < 0.9f ? (v4){1, 0, 0, 0} : (v4){0, 1, 0, 0};
  return unit_or(flatten(axis, normal), axis);
}

INLINE v4 finish_tangent(v4 sum, v4 normal, float sign) {
  /* Flattened once more, as rounding tilts a short sum out of the plane. */
  sum = flatten(xyz(sum), normal);
  float length = sqrtf(dot3(sum, sum));
  v4 tangent = length > LEAST_SUM && length < INFINITY ? sum / length : perpendicular(normal);
  tangent[3] = sign;
  return tangent;
}

static void pack_records(void *context, size_t start, size_t end, size_t part) {
  const Tangents *job = context;
  for (size_t i = start; i < end; i++) {
    const float *p = job->positions.at + i * job->positions.stride, *n = job->normals.at + i * job->normals.stride;
    const float *uv = job->uvs.at + i * job->uvs.stride;
    /* Adding 0 turns −0 into 0, so that equal values have equal bits. */
    job->records[i] = (Record){{(v4){p[0], p[1], p[2], n[0]} + 0.0f, (v4){n[1], n[2], uv[0], uv[1]} + 0.0f}};
  }
}

/* Quantised normals are only roughly of unit length. */
static void scale_normals(void *context, size_t start, size_t end, size_t part) {
  Record *records = ((Tangents *)context)->records;
  for (size_t i = start; i < end; i++) store3((float *)&records[i] + NORMAL, unit_or(normal_of(&records[i]), DEFAULT_NORMAL));
}

static void add_to_vertices(Tangents *job, Batch *batch, u32 start, u32 length) {
  v4 *sums = job->mesh.values;
  for (size_t i = 0; i < batch->count; i++) {
    for (int k = 0; k < 3; k++) __builtin_prefetch(sums + batch->vertices[k][i]);
  }
  work_out_terms(batch, job->records);
  uint8_t *kinds = job->mesh.kinds;
  for (size_t i = 0, count = batch->count; i < count; i++) {
    if (batch->vertices[0][i] - start < length) kinds[batch->triangles[i]] = (uint8_t)batch->kinds[i];
    if (batch->kinds[i] == SKIPPED) continue;
    for (int k = 0; k < 3; k++) {
      u32 vertex = batch->vertices[k][i];
      if (vertex - start >= length) continue;
      /* xyz add as floats, and the tally as an integer. */
      typedef u32 u4 __attribute__((vector_size(16)));
      v4 sum = sums[vertex], term = batch->terms[k][i];
      sums[vertex] = SHUFFLE(i4, sum + term, (v4)((u4)sum + (u4)term), 0, 1, 2, 7);
    }
  }
  batch->count = 0;
}

/* Each part reads every triangle, and sums only for its own vertices, as in normals.h. */
static void settle_whole_fans(void *context, size_t start, size_t end, size_t part) {
  Tangents *job = context;
  Topology *mesh = &job->mesh;
  u32 first = (u32)start, length = (u32)(end - start);
  Batch batch;
  batch.count = 0;
  memset(mesh->values + start, 0, length * sizeof(v4));
  const u32 *welded = mesh->welded;
  for (u32 triangle = 0, count = mesh->corners / 3; triangle < count; triangle++) {
    const u32 *corners = welded + 3 * (size_t)triangle;
    bool own = (corners[0] - first < length) | (corners[1] - first < length) | (corners[2] - first < length);
    if (own && add_triangle(&batch, job->records, welded, triangle)) add_to_vertices(job, &batch, first, length);
  }
  add_to_vertices(job, &batch, first, length);

  for (size_t i = start; i < end; i++) {
    int32_t tally = ((i4)mesh->values[i])[3];
    mesh->is_whole[i] = tally == ONE_FRONT_LOOP || tally == ONE_BACK_LOOP;
    mesh->values[i] = finish_tangent(mesh->values[i], normal_of(&job->records[i]), tally == ONE_FRONT_LOOP ? 1 : -1);
  }
}

/* The pending corners are in order, so those of a batch's triangles are the next ones. */
static void sum_broken_fans(Tangents *job) {
  Topology *mesh = &job->mesh;
  Batch batch;
  for (u32 listed = 0, added = 0; added < mesh->pending_count;) {
    batch.count = 0;
    for (; listed < mesh->pending_count; listed++) {
      u32 triangle = pending_wedge(mesh, listed)->corner / 3;
      if (batch.count > 0 && batch.triangles[batch.count - 1] == triangle) continue;
      if (batch.count == TRIANGLES_IN_BATCH) break;
      add_triangle(&batch, job->records, mesh->welded, triangle);
    }
    work_out_terms(&batch, job->records);
    for (size_t i = 0; added < listed; added++) {
      const Wedge *wedge = &mesh->wedges[mesh->pending[added]];
      i += batch.triangles[i] != wedge->corner / 3;
      if (!(batch.kinds[i] & FOLLOWER) && wedge->group != NONE) mesh->values[wedge->group] += xyz(batch.terms[wedge->corner % 3][i]);
    }
  }
}

static void finish_broken_fans(void *context, size_t start, size_t end, size_t part) {
  const Tangents *job = context;
  const Topology *mesh = &job->mesh;
  v4 *sums = mesh->values + mesh->vertices;
  for (size_t i = start; i < end; i++) {
    __builtin_prefetch(mesh->welded + mesh->seeds[smaller(i + 16, end - 1)]);
    __builtin_prefetch(job->records + mesh->welded[mesh->seeds[smaller(i + 8, end - 1)]]);
    u32 corner = mesh->seeds[i];
    sums[i] = finish_tangent(sums[i], normal_of(&job->records[mesh->welded[corner]]), mesh->kinds[corner / 3] == FRONT ? 1 : -1);
  }
}

static void store_tangents(void *context, size_t start, size_t end, size_t part) {
  const Tangents *job = context;
  for (size_t i = start; i < end; i++) {
    u32 group = job->mesh.group_of[i];
    store4(job->result + 4 * i, group != NONE ? job->mesh.values[group] : finish_tangent((v4){0}, normal_of(&job->records[i]), -1));
  }
}

static Status tangents(Call *call, Floats positions, Floats normals, Floats uvs, size_t count, Indices indices) {
  Tangents job = {.positions = positions, .normals = normals, .uvs = uvs, .records = scratch(call, count, sizeof(Record))};
  if (call->failed) return NO_MEMORY;
  in_parts(call, pack_records, &job, count, 4 * VERTICES_IN_PART);
  Status status = weld_topology(&job.mesh, call, job.records, 2, count, indices);
  if (status != DONE) return status;
  in_parts(call, scale_normals, &job, count, 4 * VERTICES_IN_PART);
  in_parts(call, settle_whole_fans, &job, count, VERTICES_IN_PART);

  if (!link_wedges(&job.mesh)) return NO_MEMORY;
  group_wedges(&job.mesh);
  sum_broken_fans(&job);
  in_parts(call, finish_broken_fans, &job, job.mesh.group_end - count, VERTICES_IN_PART);
  job.result = split_vertices(&job.mesh, 4);
  if (call->failed) return NO_MEMORY;
  in_parts(call, store_tangents, &job, job.mesh.total, 4 * VERTICES_IN_PART);
  return DONE;
}

static Status call_tangents(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats positions = read_floats(args, count, 3), normals = read_floats(args, count, 3), uvs = read_floats(args, count, 2);
  Indices indices = read_indices(args);
  UNLESS_FAULTY(args);
  return tangents(call, positions, normals, uvs, count, indices);
}
