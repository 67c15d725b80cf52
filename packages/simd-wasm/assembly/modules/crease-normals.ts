// Points, face normals and sums are 16 bytes each, with a zero last lane.
import { FRONT, NONE, read, SKIPPED, triangleOf } from '../topology/corners'
import { AHEAD, BEHIND, CORNER, field, setField } from '../topology/link'
import { addTo, areaVector, defaultNormal, dot, storeXyz, unitOr } from '../vector'

function areaOf(points: usize, welded: usize, triangle: u32): v128 {
  const a = points + (read(welded, 3 * triangle) << 4)
  const b = points + (read(welded, 3 * triangle + 1) << 4)
  const c = points + (read(welded, 3 * triangle + 2) << 4)
  return areaVector(a, b, c)
}

/** Stores each triangle's unit normal and kind. One with no area is skipped. */
export function faceNormals(
  normals: usize,
  kinds: usize,
  points: usize,
  welded: usize,
  triangles: u32,
): void {
  for (let triangle: u32 = 0; triangle < triangles; triangle++) {
    const normal = unitOr(areaOf(points, welded, triangle), f32x4.splat(0))
    v128.store(normals + (triangle << 4), normal)
    store<u8>(kinds + triangle, v128.any_true(normal) ? FRONT : SKIPPED)
  }
}

/** Unlinks faces whose unit normals are more than `chord` apart. */
export function cutSharpEdges(wedges: usize, count: u32, normals: usize, chord: f32): void {
  for (let wedge: u32 = 0; wedge < count; wedge++) {
    const neighbour = field(wedges, wedge, AHEAD)
    if (neighbour == NONE) continue
    const here = v128.load(normals + (triangleOf(field(wedges, wedge, CORNER)) << 4))
    const there = v128.load(normals + (triangleOf(field(wedges, neighbour, CORNER)) << 4))
    const gap = f32x4.sub(here, there)
    if (f32x4.extract_lane(dot(gap, gap), 0) <= chord * chord) continue
    setField(wedges, wedge, AHEAD, NONE)
    setField(wedges, neighbour, BEHIND, NONE)
  }
}

/** Adds each triangle's cross product to the sums of its corners' groups. */
export function sumFaceNormals(
  sums: usize,
  groups: usize,
  points: usize,
  welded: usize,
  triangles: u32,
): void {
  for (let triangle: u32 = 0; triangle < triangles; triangle++, groups += 12) {
    if (read(groups, 0) == NONE) continue
    const face = areaOf(points, welded, triangle)
    addTo(sums + (read(groups, 0) << 4), face)
    addTo(sums + (read(groups, 1) << 4), face)
    addTo(sums + (read(groups, 2) << 4), face)
  }
}

/** Packs the xyz normals of `count` vertices, starting at vertex `first`. */
export function gatherNormals(
  target: usize,
  groupOf: usize,
  values: usize,
  first: u32,
  count: u32,
): void {
  for (let vertex = first; vertex < first + count; vertex++, target += 12) {
    const group = read(groupOf, vertex)
    if (group == NONE) storeXyz(target, defaultNormal())
    else storeXyz(target, v128.load(values + (group << 4)))
  }
}
