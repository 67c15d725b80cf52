#include "topology.h"

/* Unit vectors this close in every component (about 0.006°) share a vertex. */
#define TOLERANCE 1e-4f
/* How many of a vertex's copies are searched for a match, which keeps the work linear. */
#define SEARCH_LIMIT 32

static bool alike(const Topology *mesh, u32 first, u32 second) {
  v4 gap = mesh->values[first] - mesh->values[second];
  i4 apart = (gap > TOLERANCE) | (gap < -TOLERANCE);
  return !(apart[0] | apart[1] | apart[2] | apart[3]);
}

/* `chain` leads from a vertex to its newest copy, and from a copy to the one before it. As no copy
 * is vertex 0, that ends it. */
static u32 find_copy(const Topology *mesh, const u32 *chain, u32 vertex, u32 group) {
  u32 copy = chain[vertex];
  for (int tries = 0; copy != 0 && tries < SEARCH_LIMIT; tries++, copy = chain[copy]) {
    if (alike(mesh, mesh->group_of[copy], group)) return copy;
  }
  return 0;
}

/* A vertex that is only in degenerate triangles takes its value from an identical one. */
static void borrow_from_twins(Topology *mesh) {
  u32 *group_of = mesh->group_of, *twins = mesh->twins;
  for (u32 i = 0; i < mesh->vertices; i++) if (group_of[twins[i]] == NONE) group_of[twins[i]] = group_of[i];
  for (u32 i = 0; i < mesh->vertices; i++) if (group_of[i] == NONE) group_of[i] = group_of[twins[i]];
}

/* Gives each vertex the group of its first corner, and a copy for each other value that it needs. */
float *split_vertices(Topology *mesh, size_t width) {
  Call *call = mesh->call;
  u32 vertices = mesh->vertices, most = vertices + mesh->pending_count;
  u32 *group_of = mesh->group_of = scratch(call, most, sizeof(u32)), *chain = zeroed_scratch(call, most, sizeof(u32));
  u32 *sources = scratch(call, mesh->pending_count, sizeof(u32));
  u32 *copy_for_group = zeroed_scratch(call, mesh->group_end - vertices, sizeof(u32));
  if (call->failed) return NULL;
  for (u32 i = 0; i < vertices; i++) group_of[i] = mesh->is_whole[mesh->twins[i]] ? mesh->twins[i] : NONE;

  u32 total = vertices;
  for (u32 i = 0; i < mesh->pending_count; i++) {
    const Wedge *wedge = pending_wedge(mesh, i);
    __builtin_prefetch(mesh->indices + mesh->wedges[mesh->pending[smaller(i + 12, mesh->pending_count - 1)]].corner);
    u32 vertex = mesh->indices[wedge->corner], group = wedge->group;
    if (group_of[vertex] == NONE) group_of[vertex] = group;
    if (group == NONE || group == group_of[vertex] || alike(mesh, group_of[vertex], group)) continue;

    u32 copy = copy_for_group[group - vertices];
    if (copy == 0 || sources[copy - vertices] != vertex) copy = find_copy(mesh, chain, vertex, group);
    if (copy == 0) {
      copy = total++;
      group_of[copy] = group;
      sources[copy - vertices] = vertex;
      chain[copy] = chain[vertex];
      chain[vertex] = copy;
    }
    mesh->indices[wedge->corner] = copy_for_group[group - vertices] = copy;
  }
  borrow_from_twins(mesh);
  mesh->total = total;

  u32 *result = call->add_result(call, "sources", total - vertices, false);
  for (u32 i = 0; result && i < total - vertices; i++) result[i] = sources[i];
  return call->add_result(call, "values", width * total, true);
}
