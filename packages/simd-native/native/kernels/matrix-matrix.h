/* Blocks of B stay in the second-level cache, in panels as wide as a tile. A strip of A stays in the
 * first, and a tile of sums in registers. */
#include "../arguments.h"
#include "../call.h"
#include "../simd.h"

#define TILE_COLUMNS (2 * LANES)
#define BLOCK_DEPTH 256
#define BLOCK_COLUMNS 512

typedef struct {
  Floats target, a, b;
  size_t inner, columns;
  /* For each part, room for a block of B. */
  float *blocks;
  size_t block_size;
} Product;

/* Copies `depth` rows of B into panels, padded with zeros. */
static void pack_panels(float *panel, Floats b, size_t depth, size_t columns) {
  for (size_t first = 0; first < columns; first += TILE_COLUMNS) {
    size_t width = smaller(TILE_COLUMNS, columns - first);
    for (size_t k = 0; k < depth; k++, panel += TILE_COLUMNS) {
      const float *row = b.at + k * b.stride + first;
      if (width == TILE_COLUMNS) memcpy(panel, row, sizeof(float[TILE_COLUMNS]));
      else for (size_t i = 0; i < TILE_COLUMNS; i++) panel[i] = i < width ? row[i] : 0;
    }
  }
}

/* Adds to a tile of the target, or sets it if `is_first`. Only `rows` × `columns` of it exist. */
static void multiply_tile(Floats target, size_t rows, size_t columns, const float strip[TILE_ROWS][BLOCK_DEPTH],
                          const float *panel, size_t depth, bool is_first) {
  vf sums[TILE_ROWS][2] = {{{0}}};
  for (size_t k = 0; k < depth; k++, panel += TILE_COLUMNS) {
    vf left = load(panel), right = load(panel + LANES);
#pragma GCC unroll 16
    for (int row = 0; row < TILE_ROWS; row++) {
      vf factor = splat(strip[row][k]);
      sums[row][0] = mul_add(factor, left, sums[row][0]);
      sums[row][1] = mul_add(factor, right, sums[row][1]);
    }
  }
#pragma GCC unroll 16
  for (size_t row = 0; row < TILE_ROWS; row++) {
    if (row >= rows) continue;
    float *to = target.at + row * target.stride;
    if (columns == TILE_COLUMNS) {
      store(to, is_first ? sums[row][0] : sums[row][0] + load(to));
      store(to + LANES, is_first ? sums[row][1] : sums[row][1] + load(to + LANES));
    } else {
      float line[TILE_COLUMNS];
      store(line, sums[row][0]);
      store(line + LANES, sums[row][1]);
      for (size_t i = 0; i < columns; i++) to[i] = is_first ? line[i] : line[i] + to[i];
    }
  }
}

static void multiply_strips(void *context, size_t start, size_t end, size_t part) {
  const Product job = *(Product *)context;
  float *block = job.blocks + part * job.block_size;
  float strip[TILE_ROWS][BLOCK_DEPTH];
  for (size_t left = 0; left < job.columns; left += BLOCK_COLUMNS) {
    size_t columns = smaller(BLOCK_COLUMNS, job.columns - left);
    /* Once even if there is no depth, to set the target to zero. */
    for (size_t k = 0; k == 0 || k < job.inner; k += BLOCK_DEPTH) {
      size_t depth = smaller(BLOCK_DEPTH, job.inner - k);
      pack_panels(block, (Floats){job.b.at + k * job.b.stride + left, job.b.stride}, depth, columns);
      for (size_t top = start; top < end; top += TILE_ROWS) {
        size_t rows = smaller(TILE_ROWS, end - top);
        /* Rows past the end repeat the last, and are not stored. */
        for (size_t row = 0; depth > 0 && row < TILE_ROWS; row++) {
          memcpy(strip[row], job.a.at + (top + smaller(row, rows - 1)) * job.a.stride + k, depth * sizeof(float));
        }
        for (size_t first = 0; first < columns; first += TILE_COLUMNS) {
          Floats tile = {job.target.at + top * job.target.stride + left + first, job.target.stride};
          multiply_tile(tile, rows, smaller(TILE_COLUMNS, columns - first), strip, block + first * depth, depth, k == 0);
        }
      }
    }
  }
}

static Status matrix_matrix(Call *call, Floats target, Floats a, Floats b, size_t rows, size_t inner, size_t columns) {
  size_t grain = 48 + (size_t)((1 << 25) / ((double)inner * columns + 1));
  size_t block_size = smaller(BLOCK_DEPTH, inner) * (smaller(BLOCK_COLUMNS, columns) / TILE_COLUMNS + 1) * TILE_COLUMNS;
  float *blocks = scratch(call, count_parts(call, rows, grain) * block_size, sizeof(float));
  if (call->failed) return NO_MEMORY;
  in_parts(call, multiply_strips, &(Product){target, a, b, inner, columns, blocks, block_size}, rows, grain);
  return DONE;
}

static Status call_matrix_matrix(Call *call, Arguments *args) {
  size_t rows = read_count(args), inner = read_count(args), columns = read_count(args);
  Floats target = read_floats(args, rows, columns), a = read_floats(args, rows, inner), b = read_floats(args, inner, columns);
  UNLESS_FAULTY(args);
  return matrix_matrix(call, target, a, b, rows, inner, columns);
}
