import {
  box,
  capsule,
  circle,
  cone,
  cylinder,
  fullscreenTriangle,
  icosphere,
  lathe,
  parametric,
  plane,
  ring,
  roundedBox,
  sphere,
  torus,
  torusKnot,
  triangle,
  tube,
  type Layout,
  type Mesh,
} from '@diecast/geometry'

/** A shape at a level of detail from 1 to 8, and its options as code. */
type Showpiece = (detail: number) => {
  readonly make: (layout: Layout) => Mesh
  readonly options: readonly string[]
}

/** `texts` has the source of the options that are functions, which a minifier would garble. */
function show<Options extends object>(
  shape: (layout: Layout, options: Options) => Mesh,
  optionsAt: (detail: number) => NoInfer<Options>,
  texts: Record<string, string> = {},
): Showpiece {
  return (detail) => {
    const options = optionsAt(detail)
    return {
      make: (layout) => shape(layout, options),
      options: Object.entries(options).map(
        ([key, value]) => `${key}: ${texts[key] ?? JSON.stringify(value).replaceAll(',', ', ')}`,
      ),
    }
  }
}

// prettier-ignore
const GOBLET = [
  [0, -0.95], [0.5, -0.95], [0.5, -0.95], [0.48, -0.88], [0.16, -0.78], [0.08, -0.6], [0.08, -0.25],
  [0.2, -0.1], [0.44, 0.08], [0.58, 0.36], [0.6, 0.66], [0.55, 0.95], [0.55, 0.95], [0.5, 0.95],
  [0.5, 0.95], [0.54, 0.66], [0.52, 0.38], [0.38, 0.13], [0, 0],
]

/** All but the fullscreen triangle lie within ±1, so that `snorm` positions can hold them. */
export const shapes = {
  torusKnot: show(torusKnot, (n) => ({
    radius: 0.55,
    tube: 0.17,
    tubularSegments: 64 * n,
    radialSegments: 8 * n,
  })),
  sphere: show(sphere, (n) => ({ widthSegments: 16 * n, heightSegments: 8 * n })),
  icosphere: show(icosphere, (n) => ({ detail: (n - 1) ** 2 })),
  box: show(box, (n) => ({ width: 1.4, height: 1.4, depth: 1.4, widthSegments: n })),
  roundedBox: show(roundedBox, (n) => ({
    width: 1.5,
    height: 1.5,
    depth: 1.5,
    radius: 0.3,
    segments: 2 * n,
  })),
  cylinder: show(cylinder, (n) => ({
    radiusTop: 0.7,
    radiusBottom: 0.7,
    height: 1.6,
    radialSegments: 16 * n,
  })),
  cone: show(cone, (n) => ({
    radius: 0.8,
    height: 1.8,
    radialSegments: 16 * n,
    heightSegments: 4 * n,
  })),
  capsule: show(capsule, (n) => ({ radius: 0.5, capSegments: 4 * n, radialSegments: 16 * n })),
  torus: show(torus, (n) => ({
    radius: 0.7,
    tube: 0.3,
    radialSegments: 8 * n,
    tubularSegments: 24 * n,
  })),
  lathe: show(lathe, (n) => ({ points: GOBLET, segments: 16 * n })),
  tube: show(
    tube,
    (n) => ({
      path: (t: number) => [0.6 * Math.cos(19 * t), 1.6 * t - 0.8, 0.6 * Math.sin(19 * t)],
      radius: 0.15,
      tubularSegments: 64 * n,
      radialSegments: 6 * n,
    }),
    { path: '(t) => [0.6 * Math.cos(19 * t), 1.6 * t - 0.8, 0.6 * Math.sin(19 * t)]' },
  ),
  parametric: show(
    parametric,
    (n) => ({
      func: (u: number, v: number) => [
        2 * u - 1,
        0.2 * Math.sin(9 * u) * Math.cos(7 * v),
        1 - 2 * v,
      ],
      slices: 16 * n,
      stacks: 16 * n,
    }),
    { func: '(u, v) => [2 * u - 1, 0.2 * Math.sin(9 * u) * Math.cos(7 * v), 1 - 2 * v]' },
  ),
  plane: show(plane, (n) => ({ width: 1.8, height: 1.8, widthSegments: n, heightSegments: n })),
  circle: show(circle, (n) => ({ segments: 16 * n })),
  ring: show(ring, (n) => ({ thetaSegments: 16 * n, thetaLength: 5 })),
  triangle: show(triangle, () => ({})),
  fullscreenTriangle: show<object>(fullscreenTriangle, () => ({})),
}

export type ShapeName = keyof typeof shapes

/** The normal map's tiles along u and v, where a shape needs its own for them to look square. */
export const TILES: Partial<Record<ShapeName, [u: number, v: number]>> = {
  torusKnot: [64, 8],
  sphere: [24, 12],
  icosphere: [24, 12],
  cylinder: [16, 6],
  cone: [16, 8],
  capsule: [16, 13],
  torus: [28, 11],
  lathe: [16, 9],
  tube: [72, 6],
  parametric: [10, 10],
}
