import { template } from '@diecast/core'
import {
  box,
  capsule,
  circle,
  cone,
  cylinder,
  icosphere,
  lathe,
  Lit,
  parametric,
  plane,
  ring,
  roundedBox,
  sphere,
  torus,
  torusKnot,
  tube,
  type Mesh,
} from '@diecast/geometry'

export const wave = (
  u: number,
  v: number,
  target: { set(x: number, y: number, z: number): void },
): void => target.set(u, v, Math.cos(u) * Math.sin(v))

export function outline(n: number): { x: number; y: number }[] {
  return Array.from({ length: n + 1 }, (_, i) => ({ x: 2 + Math.sin(i / 9), y: i }))
}

/** Each shape with about `n` × `n` cells, `n` being a power of two. */
export const ourShapes = template((n: number): Record<string, () => Mesh> => {
  const half = n / 2
  const fan = (n * n) / 4
  const points = outline(n)
  return {
    plane: () => plane(Lit, { widthSegments: n, heightSegments: n }),
    circle: () => circle(Lit, { segments: fan }),
    ring: () => ring(Lit, { thetaSegments: n, phiSegments: n }),
    box: () => box(Lit, { widthSegments: half, heightSegments: half, depthSegments: half }),
    roundedBox: () => roundedBox(Lit, { segments: n / 4 }),
    sphere: () => sphere(Lit, { widthSegments: n, heightSegments: n }),
    icosphere: () => icosphere(Lit, { detail: n / 4 - 1 }),
    cylinder: () => cylinder(Lit, { radialSegments: n, heightSegments: n }),
    cone: () => cone(Lit, { radialSegments: n, heightSegments: n }),
    capsule: () => capsule(Lit, { radialSegments: n, capSegments: half }),
    torus: () => torus(Lit, { radialSegments: n, tubularSegments: n }),
    torusKnot: () => torusKnot(Lit, { tubularSegments: 2 * n, radialSegments: half }),
    lathe: () => lathe(Lit, { points, segments: n }),
    tube: () => tube(Lit, { tubularSegments: 2 * n, radialSegments: half }),
    parametric: () => parametric(Lit, { func: wave, slices: n, stacks: n }),
  }
})
