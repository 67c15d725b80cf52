import { constexpr } from '@diecast/core'

// Each reads packed operands `a` and `b`, and writes a packed `result`. Work groups are numbered
// across two dimensions, as one holds only 65,535.

/** The package's build runs this, so the layout is not shipped. */
const compact = /* @__PURE__ */ constexpr((code: string): string =>
  code.replace(/\s*([^\w\s<>])\s*/g, '$1').trim(),
)

export const BINDINGS = /* @__PURE__ */ compact(/* wgsl */ `
  struct Sizes { rows: u32, inner: u32, columns: u32 }
  @group(0) @binding(0) var<uniform> n: Sizes;
  @group(0) @binding(1) var<storage> a: array<f32>;
  @group(0) @binding(2) var<storage> b: array<f32>;
  @group(0) @binding(3) var<storage, read_write> result: array<f32>;

  @compute @workgroup_size(64)
  fn main(@builtin(global_invocation_id) at: vec3u, @builtin(num_workgroups) grid: vec3u) {
    work(at.y * grid.x + at.x / 64, at.x % 64);
  }`)

export const THREADS = 64
/** A work group's tile of the product is this many numbers a side. */
export const TILE = 32

/** A work group for each row. Its threads read neighbouring numbers, and add their sums in a tree. */
export const MATRIX_VECTOR = /* @__PURE__ */ compact(/* wgsl */ `
  fn work(group: u32, thread: u32) {
    let row = min(group, n.rows - 1);
    var total = 0.0;
    var run = 0.0;
    for (var start = 0u; start < n.inner; start += 64 * 128) {
      for (var k = start + thread; k < min(start + 64 * 128, n.inner); k += 64) {
        run += a[row * n.inner + k] * b[k];
      }
      total += run;
      run = 0.0;
    }
    sums[thread] = total;
    for (var half = 32u; half > 0; half /= 2) {
      workgroupBarrier();
      if thread < half { sums[thread] += sums[thread + half]; }
    }
    if thread == 0 { result[row] = sums[0]; }
  }
  var<workgroup> sums: array<f32, 64>;`)

/**
 * Each of 8 × 8 threads keeps 4 × 4 sums. Together they load slabs of a and b, 8 deep. Every number
 * of a slab is written each time, as some drivers clear a loop's variable only once.
 */
export const MATRIX_MATRIX = /* @__PURE__ */ compact(/* wgsl */ `
  fn work(group: u32, thread: u32) {
    let across = (n.columns + 31) / 32;
    let top = 32 * (group / across);
    let left = 32 * (group % across);
    let y = thread / 8;
    let x = thread % 8;

    var sums: array<vec4f, 4>;
    for (var k = 0u; k < n.inner; k += 8) {
      for (var i = 0u; i < 4; i++) {
        let row = top + 4 * y + i;
        let at = left + 4 * x + i;
        slabOfA[x][y][i] = select(0.0, a[row * n.inner + k + x], row < n.rows && k + x < n.inner);
        slabOfB[y][x][i] = select(0.0, b[(k + y) * n.columns + at], at < n.columns && k + y < n.inner);
      }
      workgroupBarrier();
      for (var step = 0u; step < 8; step++) {
        let factors = slabOfA[step][y];
        let row = slabOfB[step][x];
        sums[0] += factors.x * row;
        sums[1] += factors.y * row;
        sums[2] += factors.z * row;
        sums[3] += factors.w * row;
      }
      workgroupBarrier();
    }

    for (var i = 0u; i < 16; i++) {
      let row = top + 4 * y + i / 4;
      let at = left + 4 * x + i % 4;
      if row < n.rows && at < n.columns { result[row * n.columns + at] = sums[i / 4][i % 4]; }
    }
  }
  var<workgroup> slabOfA: array<array<vec4f, 8>, 8>;
  var<workgroup> slabOfB: array<array<vec4f, 8>, 8>;`)
