// Each reads packed operands `a` and `b`, and writes a packed `result`. Work groups are numbered
// across two dimensions, as one holds only 65,535.

const BINDINGS = /* wgsl */ `
  struct Sizes { rows: u32, inner: u32, columns: u32 }
  @group(0) @binding(0) var<uniform> sizes: Sizes;
  @group(0) @binding(1) var<storage, read> a: array<f32>;
  @group(0) @binding(2) var<storage, read> b: array<f32>;
  @group(0) @binding(3) var<storage, read_write> result: array<f32>;

  struct Place {
    @builtin(workgroup_id) group: vec3u,
    @builtin(num_workgroups) groups: vec3u,
    @builtin(local_invocation_index) thread: u32,
  }`

export const THREADS = 64
/** A work group's tile of the product is this many numbers a side. */
export const TILE = 32

export function withBindings(body: string): string {
  return `${BINDINGS}\n@compute @workgroup_size(${THREADS})\n${body}`
}

/** A thread for each point of `a`. `b` is the matrix. */
export const TRANSFORM_POINTS = /* wgsl */ `
  fn main(place: Place) {
    let point = (place.group.y * place.groups.x + place.group.x) * 64 + place.thread;
    if (point >= sizes.rows) { return; }
    let at = 3 * point;
    for (var i = 0u; i < 3; i++) {
      result[at + i] = b[i] * a[at] + b[4 + i] * a[at + 1] + b[8 + i] * a[at + 2] + b[12 + i];
    }
  }`

/** A work group for each row. Its threads read neighbouring numbers, and add their sums in a tree. */
export const MATRIX_VECTOR = /* wgsl */ `
  fn main(place: Place) {
    let row = min(place.group.y * place.groups.x + place.group.x, sizes.rows - 1);
    var total = 0.0;
    var run = 0.0;
    for (var start = 0u; start < sizes.inner; start += 64 * 128) {
      for (var k = start + place.thread; k < min(start + 64 * 128, sizes.inner); k += 64) {
        run += a[row * sizes.inner + k] * b[k];
      }
      total += run;
      run = 0.0;
    }
    sums[place.thread] = total;
    for (var half = 32u; half > 0; half /= 2) {
      workgroupBarrier();
      if (place.thread < half) { sums[place.thread] += sums[place.thread + half]; }
    }
    if (place.thread == 0) { result[row] = sums[0]; }
  }
  var<workgroup> sums: array<f32, 64>;`

/** Each of 8 × 8 threads keeps 4 × 4 sums. Together they load slabs of a and b, 8 deep. */
export const MATRIX_MATRIX = /* wgsl */ `
  fn main(place: Place) {
    let tile = place.group.y * place.groups.x + place.group.x;
    let across = (sizes.columns + 31) / 32;
    let top = 32 * (tile / across);
    let left = 32 * (tile % across);
    let y = place.thread / 8;
    let x = place.thread % 8;

    var sums: array<vec4f, 4>;
    for (var k = 0u; k < sizes.inner; k += 8) {
      // Every number is written each time, as some drivers clear a loop's variable only once.
      for (var i = 0u; i < 4; i++) {
        let row = top + 4 * y + i;
        let at = left + 4 * x + i;
        slabOfA[x][y][i] = select(0.0, a[row * sizes.inner + k + x], row < sizes.rows && k + x < sizes.inner);
        slabOfB[y][x][i] = select(0.0, b[(k + y) * sizes.columns + at], at < sizes.columns && k + y < sizes.inner);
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
      if (row < sizes.rows && at < sizes.columns) { result[row * sizes.columns + at] = sums[i / 4][i % 4]; }
    }
  }
  var<workgroup> slabOfA: array<array<vec4f, 8>, 8>;
  var<workgroup> slabOfB: array<array<vec4f, 8>, 8>;`
