import type * as geometry from '@diecast/geometry'

/** How a shape is shown at its best. */
interface Pose<Options = object> {
  /** At a level of detail from 1 to 8. */
  readonly options: (detail: number) => Options
  /** The source of the options that are functions, which a minifier would garble. */
  readonly texts?: Readonly<Record<string, string>>
  /** The normal map's tiles along u and v, for them to look square. */
  readonly tiles?: readonly [u: number, v: number]
}

type Poses = {
  [Name in keyof typeof geometry]?: (typeof geometry)[Name] extends (
    layout: never,
    options: infer Options,
  ) => unknown
    ? Pose<Options>
    : never
}

// prettier-ignore
const GOBLET = [
  [0, -0.95], [0.5, -0.95], [0.5, -0.95], [0.48, -0.88], [0.16, -0.78], [0.08, -0.6], [0.08, -0.25],
  [0.2, -0.1], [0.44, 0.08], [0.58, 0.36], [0.6, 0.66], [0.55, 0.95], [0.55, 0.95], [0.5, 0.95],
  [0.5, 0.95], [0.54, 0.66], [0.52, 0.38], [0.38, 0.13], [0, 0],
]

/**
 * A shape needs no pose: with none, it is shown with its defaults. Each of these lies within ±1, so
 * that `snorm` positions can hold it.
 */
export const POSES: Readonly<Record<string, Pose | undefined>> = {
  torusKnot: {
    options: (n) => ({ radius: 0.55, tube: 0.17, tubularSegments: 64 * n, radialSegments: 8 * n }),
    tiles: [64, 8],
  },
  sphere: { options: (n) => ({ widthSegments: 16 * n, heightSegments: 8 * n }), tiles: [24, 12] },
  icosphere: { options: (n) => ({ detail: (n - 1) ** 2 }), tiles: [24, 12] },
  box: { options: (n) => ({ width: 1.4, height: 1.4, depth: 1.4, widthSegments: n }) },
  roundedBox: {
    options: (n) => ({ width: 1.5, height: 1.5, depth: 1.5, radius: 0.3, segments: 2 * n }),
  },
  cylinder: {
    options: (n) => ({ radiusTop: 0.7, radiusBottom: 0.7, height: 1.6, radialSegments: 16 * n }),
    tiles: [16, 6],
  },
  cone: {
    options: (n) => ({ radius: 0.8, height: 1.8, radialSegments: 16 * n, heightSegments: 4 * n }),
    tiles: [16, 8],
  },
  capsule: {
    options: (n) => ({ radius: 0.5, capSegments: 4 * n, radialSegments: 16 * n }),
    tiles: [16, 13],
  },
  torus: {
    options: (n) => ({ radius: 0.7, tube: 0.3, radialSegments: 8 * n, tubularSegments: 24 * n }),
    tiles: [28, 11],
  },
  lathe: { options: (n) => ({ points: GOBLET, segments: 16 * n }), tiles: [16, 9] },
  tube: {
    options: (n) => ({
      path: (t: number) => [0.6 * Math.cos(19 * t), 1.6 * t - 0.8, 0.6 * Math.sin(19 * t)],
      radius: 0.15,
      tubularSegments: 64 * n,
      radialSegments: 6 * n,
    }),
    texts: { path: '(t) => [0.6 * Math.cos(19 * t), 1.6 * t - 0.8, 0.6 * Math.sin(19 * t)]' },
    tiles: [72, 6],
  },
  parametric: {
    options: (n) => ({
      func: (u: number, v: number) => [
        2 * u - 1,
        0.2 * Math.sin(9 * u) * Math.cos(7 * v),
        1 - 2 * v,
      ],
      slices: 16 * n,
      stacks: 16 * n,
    }),
    texts: { func: '(u, v) => [2 * u - 1, 0.2 * Math.sin(9 * u) * Math.cos(7 * v), 1 - 2 * v]' },
    tiles: [10, 10],
  },
  plane: { options: (n) => ({ width: 1.8, height: 1.8, widthSegments: n, heightSegments: n }) },
  ring: { options: (n) => ({ thetaSegments: 16 * n, thetaLength: 5 }) },
  circle: { options: (n) => ({ segments: 16 * n }) },
} satisfies Poses
