#include "../arguments.h"
#include "../call.h"
#include "../simd.h"

typedef struct {
  Floats target, source;
  v4 columns[4];
} Transform;

/* LANES packed points are three whole vectors, xyzx… yzxy… zxyz…, so no lane is wasted. For output
 * vector k, SPREAD gives each lane one component of the point that the lane belongs to. */
#define FIRST_POINT(k) ((k) * LANES / 3)
#define PLACE(lane, k) (3 * (((k) * LANES + lane) / 3 - FIRST_POINT(k)))
#define SPREAD(at, k) SHUFFLE(vi, load(at), load(at + LANES), EACH_LANE(PLACE, k))
#define OUTPUT(from, k) \
  mul_add(m[k][0], SPREAD(from + 3 * FIRST_POINT(k), k), \
          mul_add(m[k][1], SPREAD(from + 3 * FIRST_POINT(k) + 1, k), \
                  mul_add(m[k][2], SPREAD(from + 3 * FIRST_POINT(k) + 2, k), m[k][3])))

/* SPREAD may read up to this many points from the first. */
#define REACH (2 * LANES)

static size_t transform_packed(const Transform *job, size_t start, size_t end) {
  vf m[3][4];
  for (int i = 0; i < 3 * LANES; i++) {
    for (int column = 0; column < 4; column++) m[i / LANES][column][i % LANES] = job->columns[column][i % 3];
  }
  const float *from = job->source.at + 3 * start;
  float *to = job->target.at + 3 * start;
  for (; start + REACH <= end; start += LANES, from += 3 * LANES, to += 3 * LANES) {
    vf first = OUTPUT(from, 0), second = OUTPUT(from, 1), third = OUTPUT(from, 2);
    store(to, first);
    store(to + LANES, second);
    store(to + 2 * LANES, third);
  }
  return start;
}

/* Rounded as `mul_add` is, so that a point's result does not depend on its place. */
INLINE v4 mul_add4(v4 a, float b, v4 c) {
#if defined(__FMA__)
  return _mm_fmadd_ps(a, _mm_set1_ps(b), c);
#elif defined(__aarch64__)
  return (v4)vfmaq_n_f32((float32x4_t)c, (float32x4_t)a, b);
#else
  return a * b + c;
#endif
}

INLINE v4 apply(const v4 columns[4], const float *at) {
  return mul_add4(columns[0], at[0], mul_add4(columns[1], at[1], mul_add4(columns[2], at[2], columns[3])));
}

static void move_points(void *context, size_t start, size_t end, size_t part) {
  const Transform job = *(Transform *)context;
  if (job.source.stride == 3 && job.target.stride == 3 && end - start >= 4 * REACH) start = transform_packed(&job, start, end);
  for (size_t i = start; i < end; i++) {
    store3(job.target.at + i * job.target.stride, apply(job.columns, job.source.at + i * job.source.stride));
  }
}

static void turn_directions(void *context, size_t start, size_t end, size_t part) {
  const Transform job = *(Transform *)context;
  for (size_t i = start; i < end; i++) {
    const float *from = job.source.at + i * job.source.stride;
    store3(job.target.at + i * job.target.stride, unit_or(apply(job.columns, from), load3(from)));
  }
}

static void transform_points(Call *call, Floats target, Floats source, size_t count, const float *m) {
  Transform job = {target, source, {load3(m), load3(m + 4), load3(m + 8), load3(m + 12)}};
  in_parts(call, move_points, &job, count, 1 << 20);
}

static void transform_directions(Call *call, Floats target, Floats source, size_t count, const float *m) {
  Transform job = {target, source, {load3(m), load3(m + 4), load3(m + 8), {0}}};
  in_parts(call, turn_directions, &job, count, 1 << 17);
}

static Status call_transform(Call *call, Arguments *args, bool points) {
  size_t count = read_count(args);
  Floats target = read_floats(args, count, 3), source = read_floats(args, count, 3), matrix = read_floats(args, 1, 16);
  UNLESS_FAULTY(args);
  (points ? transform_points : transform_directions)(call, target, source, count, matrix.at);
  return DONE;
}

static Status call_transform_points(Call *call, Arguments *args) { return call_transform(call, args, true); }

static Status call_transform_directions(Call *call, Arguments *args) { return call_transform(call, args, false); }
