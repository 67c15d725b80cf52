import type { Backend } from '@diecast/core'
import { gltfSemantic } from '@diecast/geometry/gltf'
import { countOf, sum, type Attribute } from '@diecast/gltf-reader'
import { fitAll, fittedDeltas, type Fits } from '../fit/grid.js'
import { checkLimit } from '../limits.js'
import type { Attributes } from '../model.js'
import { mapAttributes, withCopies } from './attributes.js'
import type { Plan } from './plan.js'
import { reformat } from './reformat.js'
import { shade } from './shade.js'
import type { Geometry } from './weld-vertices.js'

/** Shades the geometry and puts it in its formats. `exact` is its attributes before that rounding. */
export function applyPlan(
  geometry: Geometry,
  steps: Plan,
  fits: Fits,
  backend: Backend,
): Geometry & { exact: Attributes } {
  const { attributes: source, targets } = geometry
  const { made, indices, sources } = shade(source, geometry.indices, steps, backend)
  const growth = 1 + sources.length / countOf(source.get('POSITION')!)
  const all = [source, ...targets].flatMap((each) => [...each.values()])
  const bytes = growth * sum(all.map(({ array }) => array.byteLength))
  checkLimit('bytes', Math.round(bytes), 'bytes of geometry once its vertices are split')

  const split = (attribute: Attribute): Attribute => withCopies(attribute, sources)
  const semantics = [...[...steps.formats.keys()].map(gltfSemantic), ...steps.kept]
  const exact = new Map(semantics.map((key) => [key, made.get(key) ?? split(source.get(key)!)]))
  const attributes = new Map(exact)
  for (const [channel, format] of steps.formats) {
    const semantic = gltfSemantic(channel)
    if (!fits.has(semantic))
      attributes.set(semantic, reformat(channel, exact.get(semantic)!, format, backend))
  }
  return {
    attributes: fitAll(attributes, fits),
    targets: targets.map((each) => mapAttributes(fitAll(each, fits, fittedDeltas), split)),
    indices,
    exact,
  }
}
