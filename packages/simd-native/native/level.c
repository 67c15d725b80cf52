/* Compiled once for each level, with its flags and -DLEVEL=<name>. */
#include "kernels/bounds.h"
#include "kernels/formats.h"
#include "kernels/matrix-matrix.h"
#include "kernels/normals.h"
#include "kernels/tangents.h"
#include "kernels/transform.h"
#include "kernels/vectors.h"

static const Kernel kernels[] = {
  {"bounds", call_bounds},
  {"transformPoints", call_transform_points},
  {"transformDirections", call_transform_directions},
  {"smoothNormals", call_smooth_normals},
  {"creaseNormals", call_crease_normals},
  {"tangents", call_tangents},
  {"weld", call_weld},
  {"encode", call_encode},
  {"decode", call_decode},
  {"dot", call_dot},
  {"sum", call_sum},
  {"axpy", call_axpy},
  {"matrixVector", call_matrix_vector},
  {"matrixMatrix", call_matrix_matrix},
  {0},
};

#define DEFINE_LEVEL(name) const Level level_##name = {#name, kernels}
#define EXPAND_LEVEL(name) DEFINE_LEVEL(name)
EXPAND_LEVEL(LEVEL);
