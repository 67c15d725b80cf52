#include "topology.h"

typedef struct {
  Topology *mesh;
  Indices indices;
  bool bad_index[MOST_THREADS];
} Intake;

static void take_indices(void *context, size_t start, size_t end, size_t part) {
  Intake *job = context;
  Topology mesh = *job->mesh;
  Indices indices = job->indices;
  for (size_t corner = start; corner < end; corner++) {
    u32 vertex = index_at(indices, corner);
    if (vertex >= mesh.vertices) {
      job->bad_index[part] = true;
      return;
    }
    mesh.indices[corner] = vertex;
    mesh.welded[corner] = mesh.twins[vertex];
  }
}

Status weld_topology(Topology *mesh, Call *call, const void *records, size_t width, size_t count, Indices indices) {
  *mesh = (Topology){.call = call, .vertices = (u32)count, .corners = (u32)indices.count};
  mesh->twins = find_twins(call, records, width, count);
  mesh->indices = call->add_result(call, "indices", indices.count, false);
  mesh->welded = scratch(call, indices.count, sizeof(u32));
  mesh->kinds = scratch(call, indices.count / 3, 1);
  mesh->is_whole = zeroed_scratch(call, count, sizeof(bool));
  mesh->values = scratch(call, count + indices.count, sizeof(v4));
  if (call->failed) return NO_MEMORY;

  Intake job = {mesh, indices, {false}};
  in_parts(call, take_indices, &job, indices.count, 1 << 18);
  for (size_t part = 0; part < MOST_THREADS; part++) if (job.bad_index[part]) return BAD_INDEX;
  return DONE;
}

static void list_pending(Topology *mesh) {
  const u32 *welded = mesh->welded;
  const bool *is_whole = mesh->is_whole;
  const uint8_t *kinds = mesh->kinds;
  u32 count = 0, *pending = mesh->pending;
  for (u32 corner = 0, end = mesh->corners; corner < end; corner += 3) {
    /* With no branch, which could not be predicted. */
    bool counts = kinds[corner / 3] != SKIPPED;
    for (u32 k = corner; k < corner + 3; k++) {
      pending[count] = k;
      count += counts & !is_whole[welded[k]];
    }
  }
  mesh->pending_count = count;
}

/* A counting sort: vertex v gets the wedges from `starts[v]` up to `starts[v + 1]`. Until they are
 * linked, `ahead` and `behind` are the vertices at the far ends of the edges. */
static void sort_wedges(Topology *mesh, u32 *starts) {
  const u32 *welded = mesh->welded;
  for (u32 i = 0; i < mesh->pending_count; i++) {
    __builtin_prefetch(welded + mesh->pending[smaller(i + 24, mesh->pending_count - 1)]);
    starts[welded[mesh->pending[i]]]++;
  }
  for (u32 vertex = 1; vertex <= mesh->vertices; vertex++) starts[vertex] += starts[vertex - 1];
  for (u32 i = mesh->pending_count; i-- > 0;) {
    __builtin_prefetch(welded + mesh->pending[i < 24 ? 0 : i - 24]);
    u32 corner = mesh->pending[i], first = corner - corner % 3;
    mesh->pending[i] = --starts[welded[corner]];
    mesh->wedges[mesh->pending[i]] = (Wedge){corner, welded[first + (corner + 1) % 3], welded[first + (corner + 2) % 3], NONE};
  }
}

/* The wedges are queued, through `group`, by where their edge comes from. A lookup instead of a
 * search keeps a vertex of very high valence linear. `first_from` is all NONE before and after. */
static void link_around(Wedge *wedges, u32 start, u32 end, u32 *first_from) {
  const u32 PAIRED = NONE - 1;
  for (u32 i = end; i-- > start;) {
    wedges[i].group = first_from[wedges[i].behind];
    first_from[wedges[i].behind] = i;
  }
  for (u32 i = start; i < end; i++) {
    u32 to = wedges[i].ahead, neighbour = first_from[to];
    wedges[i].ahead = neighbour;
    if (neighbour == NONE) continue;
    first_from[to] = wedges[neighbour].group;
    wedges[neighbour].behind = i;
    wedges[neighbour].group = PAIRED;
  }
  for (u32 i = start; i < end; i++) {
    if (wedges[i].group != PAIRED) {
      first_from[wedges[i].behind] = NONE;
      wedges[i].behind = NONE;
    }
    wedges[i].group = NONE;
  }
}

bool link_wedges(Topology *mesh) {
  Call *call = mesh->call;
  mesh->pending = scratch(call, mesh->corners, sizeof(u32));
  if (call->failed) return false;
  list_pending(mesh);
  mesh->wedges = scratch(call, mesh->pending_count, sizeof(Wedge));
  mesh->seeds = scratch(call, mesh->pending_count, sizeof(u32));
  u32 *starts = zeroed_scratch(call, mesh->vertices + 1, sizeof(u32)), *first_from = scratch(call, mesh->vertices, sizeof(u32));
  if (call->failed) return false;

  sort_wedges(mesh, starts);
  memset(first_from, 0xff, mesh->vertices * sizeof(u32));
  /* From run to run of the wedges, as most vertices have none. */
  u32 runs = 0;
  for (u32 vertex = 1; vertex <= mesh->vertices; vertex++) {
    u32 start = starts[vertex];
    runs += start != starts[runs];
    starts[runs] = start;
  }
  for (u32 run = 0; run < runs; run++) link_around(mesh->wedges, starts[run], starts[run + 1], first_from);
  return true;
}

static void spread(Topology *mesh, const Wedge *seed, bool forward, uint8_t side) {
  for (const Wedge *last = seed;;) {
    u32 next = forward ? last->ahead : last->behind;
    if (next == NONE || mesh->wedges[next].group != NONE) return;
    Wedge *wedge = &mesh->wedges[next];
    uint8_t *kind = &mesh->kinds[wedge->corner / 3];
    if (*kind == FOLLOWER) *kind |= side;
    if (!(*kind & side)) return;
    wedge->group = seed->group;
    last = wedge;
  }
}

void group_wedges(Topology *mesh) {
  mesh->group_end = mesh->vertices;
  for (u32 i = 0; i < mesh->pending_count; i++) {
    Wedge *wedge = pending_wedge(mesh, i);
    uint8_t side = mesh->kinds[wedge->corner / 3];
    if (wedge->group != NONE || (side != FRONT && side != BACK)) continue;
    mesh->seeds[mesh->group_end - mesh->vertices] = wedge->corner;
    wedge->group = mesh->group_end++;
    mesh->values[wedge->group] = (v4){0};
    spread(mesh, wedge, true, side);
    spread(mesh, wedge, false, side);
  }
}
