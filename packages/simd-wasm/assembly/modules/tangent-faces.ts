import { loadBatches } from '../tangents/batch'
import { orientFaces, storeEdges } from '../tangents/faces'
import { storeTallies } from '../tangents/whole-fans'

/** Fills batches with the triangles at `welded`: their directions, edges and tallies. */
export function prepareFaces(batches: usize, records: usize, welded: usize, triangles: u32): void {
  const count = (triangles + 3) >> 2
  loadBatches(batches, records, welded, count)
  orientFaces(batches, count)
  storeEdges(batches, count)
  storeTallies(batches, count)
}
