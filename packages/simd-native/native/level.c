/* Compiled once for each level, with its flags and -DLEVEL=<name>. */
#include "kernels/bounds.h"
#include "kernels/formats.h"
#include "kernels/matrix-matrix.h"
#include "kernels/normals.h"
#include "kernels/tangents.h"
#include "kernels/transform.h"
#include "kernels/vectors.h"

#define DEFINE_LEVEL(name) const Level level_##name = {#name,
#define BEGIN_LEVEL(name) DEFINE_LEVEL(name)

BEGIN_LEVEL(LEVEL)
  .bounds = bounds,
  .transform_points = transform_points,
  .transform_directions = transform_directions,
  .smooth_normals = smooth_normals,
  .crease_normals = crease_normals,
  .tangents = tangents,
  .encode = encode,
  .decode = decode,
  .dot = dot,
  .sum = sum,
  .axpy = axpy,
  .matrix_vector = matrix_vector,
  .matrix_matrix = matrix_matrix,
};
