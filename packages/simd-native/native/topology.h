/* The steps that tangents and creased normals share: weld, link, group and split. The method is that
 * of @diecast/simd-scalar, which explains it. Corner c belongs to triangle c / 3. */
#ifndef TOPOLOGY_H
#define TOPOLOGY_H

#include "call.h"
#include "v4.h"

/* A triangle's kind. Corners are grouped only with corners on the same side. A follower takes the
 * side of the first group that reaches it. */
enum { SKIPPED = 0, FRONT = 1, BACK = 2, FOLLOWER = 4 };

/* One corner, with the wedges across the edges that leave and arrive. Those of a vertex lie together. */
typedef struct {
  u32 corner, ahead, behind, group;
} Wedge;

typedef struct {
  Call *call;
  u32 vertices, corners;
  /* A checked copy of the indices, which is the one returned. */
  u32 *indices;
  /* For each vertex, the first with the same record; and for each corner, its vertex's. */
  u32 *twins, *welded;
  uint8_t *kinds;
  /* Set by a kernel for a vertex whose corners it knows to be one group, with the vertex's number. */
  bool *is_whole;
  /* The wedges of all other corners, and where each is, in the order of the corners. */
  Wedge *wedges;
  u32 *pending, pending_count;
  /* The other groups run from `vertices` up to `group_end`, each with its first corner. */
  u32 *seeds, group_end;
  /* For each group. */
  v4 *values;
  /* After splitting: the group of each vertex and copy, or NONE. */
  u32 *group_of, total;
} Topology;

/* The wedge of pending corner `i`, for a loop over them. They are scattered, so a later one is fetched. */
INLINE Wedge *pending_wedge(const Topology *mesh, u32 i) {
  __builtin_prefetch(mesh->wedges + mesh->pending[smaller(i + 24, mesh->pending_count - 1)]);
  return mesh->wedges + mesh->pending[i];
}

/* For each record of `width` vectors, the first with the same bits. Null if memory runs out. */
u32 *find_twins(Call *, const void *records, size_t width, size_t count);

/* Takes the indices, and welds the vertices whose records are the same. */
Status weld_topology(Topology *, Call *, const void *records, size_t width, size_t count, Indices);

/* Once `kinds` is filled. Returns false if memory runs out. */
bool link_wedges(Topology *);

void group_wedges(Topology *);

/* Once `values` is filled. Returns the result's values, to be filled with `width` floats each. */
float *split_vertices(Topology *, size_t width);

#endif
