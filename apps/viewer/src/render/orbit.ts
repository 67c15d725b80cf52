import type { Bounds } from '@diecast/geometry'
import { mat4, vec3 } from 'gl-matrix'

const FIELD_OF_VIEW = 0.6
const RADIANS_PER_PIXEL = 0.008

/** How far the view reaches from the middle, in radii. A deformed mesh leaves its box. */
const DEPTH = 1.2

const KEYS: Record<string, [right: number, down: number, zoom: number] | undefined> = {
  ArrowLeft: [-20, 0, 1],
  ArrowRight: [20, 0, 1],
  ArrowUp: [0, -20, 1],
  ArrowDown: [0, 20, 1],
  '+': [0, 0, 0.9],
  '=': [0, 0, 0.9],
  '-': [0, 0, 1.1],
}

/** A camera that circles a box, moved by pointers, the wheel and keys. */
export class Orbit {
  #yaw = 0.5
  #pitch = 0.35
  #zoom = 1
  readonly #onMove: () => void
  readonly #pointers = new Map<number, PointerEvent>()

  constructor(element: HTMLElement, onMove: () => void) {
    this.#onMove = onMove
    element.addEventListener('pointerdown', (event) => {
      if (!(event.target instanceof HTMLCanvasElement)) return
      event.target.setPointerCapture(event.pointerId)
      this.#pointers.set(event.pointerId, event)
    })
    element.addEventListener('pointermove', (event) => this.#drag(event))
    for (const end of ['pointerup', 'pointercancel'] as const) {
      element.addEventListener(end, ({ pointerId }) => this.#pointers.delete(pointerId))
    }
    element.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault()
        this.#move(0, 0, Math.exp(event.deltaY / (event.deltaMode ? 30 : 800)))
      },
      { passive: false },
    )
    element.addEventListener('keydown', (event) => {
      const step = KEYS[event.key]
      if (!step || event.target !== element || event.ctrlKey || event.metaKey) return
      event.preventDefault()
      this.#move(...step)
    })
  }

  /** The view-projection matrix, then the eye: 19 numbers. Depth runs from 0 to 1. */
  look({ min, max }: Bounds, aspect: number): number[] {
    const centre = vec3.lerp([0, 0, 0], min, max, 0.5)
    const radius = vec3.distance(min, max) / 2 || 1
    const distance =
      (this.#zoom * radius) / (Math.tan(FIELD_OF_VIEW / 2) * Math.min(aspect ** 0.8, 1))
    const level = Math.cos(this.#pitch)
    const direction: vec3 = [
      level * Math.sin(this.#yaw),
      Math.sin(this.#pitch),
      level * Math.cos(this.#yaw),
    ]
    const eye = vec3.scaleAndAdd([0, 0, 0], centre, direction, distance)
    const near = Math.max(distance - DEPTH * radius, radius / 100)
    const projection = mat4.perspectiveZO(
      mat4.create(),
      FIELD_OF_VIEW,
      aspect,
      near,
      distance + DEPTH * radius,
    )
    const view = mat4.lookAt(mat4.create(), eye, centre, [0, 1, 0])
    return [...Array.from(mat4.multiply(view, projection, view)), ...Array.from(eye)]
  }

  #drag(event: PointerEvent): void {
    const last = this.#pointers.get(event.pointerId)
    if (!last) return
    this.#pointers.set(event.pointerId, event)
    const other = [...this.#pointers.values()].find((each) => each !== event)
    const gap = (from: PointerEvent): number =>
      Math.hypot(from.x - other!.x, from.y - other!.y) || 1
    if (other) this.#move(0, 0, gap(last) / gap(event))
    else this.#move(event.x - last.x, event.y - last.y, 1)
  }

  #move(right: number, down: number, zoom: number): void {
    this.#yaw -= right * RADIANS_PER_PIXEL
    this.#pitch = Math.min(Math.max(this.#pitch + down * RADIANS_PER_PIXEL, -1.55), 1.55)
    this.#zoom = Math.min(Math.max(this.#zoom * zoom, 0.1), 5)
    this.#onMove()
  }
}
