import type { PathSample } from './path.js'
import type { Station } from './pipe.js'
import { add, cross, dot, lengthOf, scale, unit, type Vector } from '../vector.js'

/**
 * Frames along a path that turn as little as they can. On a closed path, the twist that it takes to
 * meet the first frame again is spread evenly. Rates are for one step from sample to sample.
 */
export function stationsOf(
  samples: readonly PathSample[],
  closed: boolean,
): (row: number) => Station {
  const last = samples.length - 1
  const normals = [firstNormal(samples[0].tangent)]
  for (let i = 1; i <= last; i++) {
    normals.push(carry(normals[i - 1], samples[i - 1].tangent, samples[i].tangent))
  }
  const [start, end] = [normals[0], normals[last]]
  const gap = Math.atan2(dot(samples[0].tangent, cross(end, start)), dot(end, start))
  const twist = closed ? gap / last : 0

  return (row) => {
    const i = closed ? row % last : row
    const { point, tangent } = samples[i]
    const side = cross(tangent, normals[i])
    const normal = add(scale(normals[i], Math.cos(twist * i)), side, Math.sin(twist * i))
    const binormal = cross(tangent, normal)

    const before = samples[closed ? (i + last - 1) % last : Math.max(i - 1, 0)]
    const after = samples[Math.min(i + 1, last)]
    const speed = lengthOf(add(after.point, before.point, -1)) / 2
    const bend = scale(add(after.tangent, before.tangent, -1), 0.5)
    const rate = {
      centre: scale(tangent, speed),
      normal: add(scale(binormal, twist), tangent, -dot(bend, normal)),
      binormal: add(scale(normal, -twist), tangent, -dot(bend, binormal)),
    }
    return { centre: point, normal, binormal, rate }
  }
}

/** Against the axis that the path leans on least, as in three.js. */
function firstNormal(tangent: Vector): Vector {
  const [x, y, z] = tangent.map(Math.abs)
  const axis: Vector = z <= Math.min(x, y) ? [0, 0, 1] : y <= x ? [0, 1, 0] : [1, 0, 0]
  return unit(cross(tangent, cross(tangent, axis)))
}

/** The normal after the least rotation that takes one tangent to the next. */
function carry(normal: Vector, from: Vector, to: Vector): Vector {
  const middle = add(from, to)
  const squared = dot(middle, middle)
  // Where the path doubles back, any rotation is as small as another.
  return squared < 1e-12 ? normal : unit(add(normal, middle, (-2 * dot(normal, middle)) / squared))
}
