import type { NumberType } from '@diecast/core'
import type { Attribute } from '@diecast/gltf-reader'
import { numberFormats } from '@diecast/traits'
import { floatsOf } from '../bake/floats.js'
import type { Attributes } from '../model.js'

/** The whole numbers that an attribute may be stored as. */
export interface Range {
  readonly type: NumberType
  readonly min: number
  readonly max: number
  /** Whether morph targets are stored in whole numbers too. */
  readonly wholeDeltas?: boolean
}

/** On each axis, the stored whole number `n` stands for `origin + n * step`. */
export interface Grid extends Range {
  readonly origin: readonly number[]
  readonly step: readonly number[]
}

/** An attribute that stays in the input's format. `why` is for the report. */
export interface Kept {
  readonly why?: string
  /** A power of two. Floats are rounded to multiples of it, as they then compress better. */
  readonly rounding?: number
}

export type Fit = Grid | Kept

/** By semantic. An attribute with no fit goes into the layout's format as it is. */
export type Fits = ReadonlyMap<string, Fit>

export function isGrid(fit: Fit | undefined): fit is Grid {
  return fit !== undefined && 'step' in fit
}

/** The stored number that a shader reads as 1. */
export function unitOf(type: NumberType): number {
  if (!numberFormats[type].normalized) return 1
  const bits = 8 * numberFormats[type].ArrayType.BYTES_PER_ELEMENT
  return 2 ** (type.startsWith('s') ? bits - 1 : bits) - 1
}

/** All of a type, but for a signed one's least number, so that it has a middle. */
export function wholeRange(type: NumberType): Range {
  const max = numberFormats[type].max * unitOf(type)
  return { type, min: type.startsWith('s') ? -max : 0, max }
}

/** What turns the value that a shader reads into the original, before the origin is added. */
export function scaleOf({ step, type }: Grid): number[] {
  return step.map((each) => each * unitOf(type))
}

/** The attributes, with each that has a grid put on it. */
export function fitAll(attributes: Attributes, fits: Fits, put = fitted): Attributes {
  return new Map(
    [...attributes].map(([semantic, attribute]) => {
      const fit = fits.get(semantic)
      return [semantic, isGrid(fit) ? put(attribute, fit) : rounded(attribute, fit?.rounding)]
    }),
  )
}

function rounded(attribute: Attribute, step: number | undefined): Attribute {
  if (!step || !(attribute.array instanceof Float32Array)) return attribute
  const array = attribute.array.map((value) => Math.floor(value / step + 0.5) * step)
  return { ...attribute, array }
}

function fitted(attribute: Attribute, fit: Grid): Attribute {
  const { origin, step, min, max } = fit
  const { ArrayType, normalized } = numberFormats[fit.type]
  const floats = floatsOf(attribute)
  const array = new ArrayType(floats.length) as Attribute['array']
  for (let axis = 0, width = step.length; axis < width; axis++) {
    // In doubles, since a mesh far from the origin would lose its detail in float32.
    const [from, density] = [origin[axis], 1 / step[axis]]
    for (let at = axis; at < floats.length; at += width) {
      const value = Math.floor((floats[at] - from) * density + 0.5)
      array[at] = value < min ? min : value > max ? max : value
    }
  }
  return { ...attribute, array, normalized }
}

/** A morph target's changes to a fitted attribute, in the grid's units. */
export function fittedDeltas(deltas: Attribute, fit: Grid): Attribute {
  const scale = scaleOf(fit)
  const floats = floatsOf(deltas)
  const fitsShorts = (value: number): boolean => Math.abs(value / scale[0]) <= 32767
  const whole = fit.wholeDeltas && floats.every(fitsShorts)
  const array = new (whole ? Int16Array : Float32Array)(floats.length)
  for (let at = 0; at < floats.length; at++) {
    const value = floats[at] / scale[at % scale.length]
    array[at] = whole ? Math.round(value) : value
  }
  return { ...deltas, array, normalized: false }
}

/** What a fitted attribute stands for, in the input's units. */
export function restored(attribute: Attribute, fit: Fit | undefined): Float32Array | Float64Array {
  if (!isGrid(fit)) return floatsOf(attribute)
  const { origin, step } = fit
  const values = new Float64Array(attribute.array)
  for (let axis = 0, width = step.length; axis < width; axis++)
    for (let at = axis; at < values.length; at += width)
      values[at] = origin[axis] + values[at] * step[axis]
  return values
}

/** A number that is short in JSON. Nine digits hold any float32. */
export function shortened(value: number, digits = 9): number {
  return Number(value.toPrecision(digits))
}
