import type { Deformer } from './deform/deformer.js'
import { Playback } from './deform/playback.js'
import { backendOf, build, type Built, type Model } from './meshes/build.js'
import { POSES } from './meshes/poses.js'
import { showSettings } from './page/controls.js'
import { byId } from './page/dom.js'
import { showFacts } from './page/facts.js'
import { showMessage } from './page/message.js'
import { Orbit } from './render/orbit.js'
import { UNIFORM_FLOATS } from './render/renderer.js'
import { openStage, type Stage } from './render/stage.js'
import { choices, parseSettings, toQuery, withSetting, type Settings } from './settings.js'

interface State {
  readonly settings: Settings
  readonly model?: Model
}

/** The settings that leave the built mesh as it is. */
const KEEP_MESH = ['view', 'api', 'deform', 'kernel']

/** Keeps the stage and the page in step with the settings. A change that fails is undone. */
export class Viewer {
  #state: State = { settings: parseSettings('') }
  #built?: Built
  #deformer?: Deformer
  #stage?: Stage
  #queue = Promise.resolve()
  #pending = 0
  #frame = 0
  readonly #area = byId('stage')
  readonly #orbit = new Orbit(this.#area, () => this.#drawSoon())
  readonly #playback = new Playback(() => this.#advance())

  constructor(query: string) {
    new ResizeObserver(() => this.#drawSoon()).observe(this.#area)
    this.#change(() => ({ settings: parseSettings(query) }))
  }

  set(key: string, value: string): void {
    this.#change(({ settings, model }) => ({
      settings: withSetting(settings, key, value),
      model: key === 'shape' ? undefined : model,
    }))
  }

  open(files: File[]): void {
    this.#change(async ({ settings }) => {
      const { openModel } = await import('./meshes/open-model.js')
      const model = await openModel(files, backendOf(settings))
      // Many models tile their UVs, and should open whatever was chosen for the mesh before.
      return {
        settings: settings.uv.includes('norm') ? { ...settings, uv: 'float16x2' } : settings,
        model,
      }
    })
  }

  /** Changes take turns, each starting from the state that the last one left. */
  #change(next: (state: State) => State | Promise<State>): void {
    this.#pending++
    this.#area.ariaBusy = 'true'
    this.#queue = this.#queue.then(async () => {
      try {
        await this.#apply(await next(this.#state))
        showMessage()
      } catch (error) {
        showMessage(messageOf(error))
        // With nothing on the stage yet, the defaults are better than a blank.
        if (!this.#built) await this.#apply(this.#state).catch(() => {})
      }
      if (--this.#pending > 0) return
      showSettings(this.#state.settings, this.#state.model?.name)
      this.#playback.show(this.#deformer, this.#state.settings.kernel)
      this.#draw()
      this.#area.ariaBusy = 'false'
    })
  }

  async #apply({ settings: wanted, model }: State): Promise<void> {
    const lacksView = wanted.view !== 'lit' && wanted[wanted.view] === 'none'
    const settings: Settings = lacksView ? { ...wanted, view: 'lit' } : wanted
    const last = this.#state
    const [before, after] = [last.settings, settings].map(toQuery)
    const changed = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key])
    const stale = model !== last.model || changed.some((key) => !KEEP_MESH.includes(key))
    const built = (!stale && this.#built) || build(settings, model)
    const deformer = await this.#deformerFor(settings, built)
    const mesh = (await deformer?.pose(this.#playback.seconds, settings)) ?? built.mesh
    const stage =
      (!changed.includes('api') && this.#stage) ||
      (await openStage(settings.api, () => this.#recover()))
    try {
      await stage.show(mesh)
    } catch (error) {
      if (stage !== this.#stage) stage.close()
      throw error
    }
    if (stage !== this.#stage) {
      this.#stage?.close()
      this.#area.querySelector('canvas')!.replaceWith(stage.canvas)
    }
    this.#stage = stage
    this.#built = built
    this.#deformer = deformer
    this.#state = { settings, model }
    showFacts(built, settings, stage.api, model?.name)
    history.replaceState(
      null,
      '',
      `?${new URLSearchParams(after)}`.replace(/^\?$/, location.pathname),
    )
  }

  async #deformerFor({ deform }: Settings, built: Built): Promise<Deformer | undefined> {
    if (deform === 'off') return undefined
    if (built === this.#built && deform === this.#deformer?.name) return this.#deformer
    const { createDeformer } = await import('./deform/deformer.js')
    return createDeformer(deform, built)
  }

  /** A frame takes its turn among the changes, so the stage always has the mesh that it moves. */
  #advance(): Promise<void> {
    return (this.#queue = this.#queue.then(async () => {
      if (!this.#deformer) return
      try {
        const mesh = await this.#deformer.pose(this.#playback.seconds, this.#state.settings)
        this.#stage?.update(mesh)
        this.#draw()
      } catch (error) {
        showMessage(messageOf(error))
        this.#playback.pause()
      }
    }))
  }

  #recover(): void {
    this.#change(({ settings, model }) => {
      this.#stage?.close()
      this.#stage = undefined
      return { settings: { ...settings, api: 'webgl' }, model }
    })
  }

  #drawSoon(): void {
    cancelAnimationFrame(this.#frame)
    this.#frame = requestAnimationFrame(() => this.#draw())
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame)
    if (!this.#stage || !this.#built) return
    const { canvas } = this.#stage
    const scale = Math.min(devicePixelRatio, 2)
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.max(Math.round(side * scale), 1),
    )
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })

    const { settings, model } = this.#state
    const uniforms = new Float32Array(UNIFORM_FLOATS)
    uniforms.set([
      ...this.#orbit.look((this.#deformer ?? this.#built).bounds, width / height),
      choices.view.indexOf(settings.view),
      ...(model ? [32, 32] : (POSES[settings.shape]?.tiles ?? [6, 6])),
    ])
    this.#stage.draw(uniforms)
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
