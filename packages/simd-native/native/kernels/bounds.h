#include "../arguments.h"
#include "../simd.h"

/* Comparisons pass over NaN. */
INLINE void widen(float box[6], size_t axis, float low, float high) {
  if (low < box[axis]) box[axis] = low;
  if (high > box[axis + 3]) box[axis + 3] = high;
}

/* Three vectors hold LANES packed points, and each lane always meets the same axis. Returns how
 * many points it took. */
static size_t bound_packed(float box[6], const float *at, size_t count) {
  vf lows[3], highs[3];
  for (int k = 0; k < 3; k++) lows[k] = splat(INFINITY), highs[k] = splat(-INFINITY);
  for (size_t left = count / LANES; left > 0; left--, at += 3 * LANES) {
    for (int k = 0; k < 3; k++) {
      lows[k] = least(load(at + k * LANES), lows[k]);
      highs[k] = greatest(load(at + k * LANES), highs[k]);
    }
  }
  for (size_t i = 0; i < 3 * LANES; i++) widen(box, i % 3, lows[i / LANES][i % LANES], highs[i / LANES][i % LANES]);
  return count - count % LANES;
}

/* Each point is loaded with the float after it, so the last is left out. */
static size_t bound_strided(float box[6], Floats points, size_t count) {
  enum { WAYS = 4 };
  v4 lows[WAYS], highs[WAYS];
  for (int k = 0; k < WAYS; k++) lows[k] = (v4){0} + INFINITY, highs[k] = -lows[k];
  size_t done = 0;
  for (; done + WAYS < count; done += WAYS) {
    for (int k = 0; k < WAYS; k++) {
      v4 point = load4(points.at + (done + k) * points.stride);
      i4 below = point < lows[k], above = point > highs[k];
      lows[k] = (v4)((below & (i4)point) | (~below & (i4)lows[k]));
      highs[k] = (v4)((above & (i4)point) | (~above & (i4)highs[k]));
    }
  }
  for (size_t i = 0; i < 3 * WAYS; i++) widen(box, i % 3, lows[i / 3][i % 3], highs[i / 3][i % 3]);
  return done;
}

static void bounds(float box[6], Floats points, size_t count) {
  for (int axis = 0; axis < 3; axis++) box[axis] = INFINITY, box[axis + 3] = -INFINITY;
  size_t i = points.stride == 3 ? bound_packed(box, points.at, count) : bound_strided(box, points, count);
  for (; i < count; i++) {
    const float *point = points.at + i * points.stride;
    for (size_t axis = 0; axis < 3; axis++) widen(box, axis, point[axis], point[axis]);
  }
}

static Status call_bounds(Call *call, Arguments *args) {
  size_t count = read_count(args);
  Floats box = read_floats(args, 1, 6), points = read_floats(args, count, 3);
  UNLESS_FAULTY(args);
  bounds(box.at, points, count);
  return DONE;
}
