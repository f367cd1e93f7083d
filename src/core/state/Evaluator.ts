import type { ComponentType } from 'react'
import { standUp } from '../../assets/models/standUp'
import { sourceName } from '../../assets/names'
import type { Assets, Part, Source } from '../../assets/types'
import { Problem } from '../../i18n/phrases'
import { publicValues, type Definition } from '../define/defineFigure'
import { importAgain } from './importAgain'
import type { JobContext, JobOwner } from '../jobs/jobs'
import { isFileParam, isSame, type AnyParams, type FileParam } from '../params/params'

/** Params together with what the model made of them. The view only ever sees the two in step. */
export interface Evaluation {
  params: AnyParams
  assets: Assets
  result: AnyParams
  values: AnyParams
}

export interface Progress {
  /** The file that is loading. A model's own work has none. */
  name?: string
  fraction?: number
}

export interface EvaluatorEvents {
  hold(): () => void
  onCode(View: ComponentType, unsupported: boolean): void
  onEvaluation(evaluation: Evaluation): void
  onProgress(progress: Progress | undefined): void
  /** A file could not be used; `instead` is the source that stays. */
  onBadFile(name: string, error: unknown, instead: Source): void
  fail(error: unknown): void
}

type ModelFunction = Awaited<ReturnType<Definition['model']>>['model']

interface FileSlot {
  wanted?: Source
  loaded?: Source
  download?: AbortController
}

/** Loads a figure's code and files, and runs its model on the latest params. */
export class Evaluator {
  /** Whether the model has been seen to take its time. */
  isSlow = false
  private model?: ModelFunction
  private isStarted = false
  private params?: AnyParams
  private assets: Assets = {}
  private last?: { params: AnyParams; assets: Assets; run: AbortController }
  private readonly slots = new Map<string, FileSlot>()
  private pause?: { over: Promise<void>; end(): void }
  private readonly owner: JobOwner = {
    whenWanted: async () => this.pause?.over,
    showProgress: (fraction) => this.events.onProgress({ fraction }),
  }

  constructor(
    private readonly definition: Definition,
    private readonly events: EvaluatorEvents,
  ) {}

  async start(): Promise<void> {
    if (this.isStarted) return this.update()
    this.isStarted = true
    const release = this.events.hold()
    try {
      // One after another: the view brings most of the rest, and a failure then spoils only its URL.
      const { View } = await importAgain(this.definition.view)
      const { model } = await importAgain(this.definition.model)
      const { hasWebGl } = await importAgain(() => import('../../stage/gl/sharedContext'))
      this.model = model
      this.events.onCode(View, !hasWebGl())
      this.update()
    } catch (error) {
      this.isStarted = false
      this.events.fail(new Problem('codeFailed', {}, { cause: error }))
    }
    release()
  }

  /** Abandons downloads and running work; `start` takes them up again. */
  stop(): void {
    this.last?.run.abort()
    this.last = undefined
    for (const slot of this.slots.values()) {
      slot.download?.abort()
      slot.wanted = slot.loaded
    }
  }

  /** A model's jobs wait while nobody would see their result. */
  setWanted(isWanted: boolean): void {
    if (isWanted) {
      this.pause?.end()
      this.pause = undefined
    } else if (!this.pause) {
      let end = (): void => {}
      this.pause = { over: new Promise((resolve) => (end = resolve)), end }
    }
  }

  setChildren(children: Part[] | undefined): void {
    if (children === this.assets.children) return
    this.assets = { ...this.assets, children }
    this.update()
  }

  update(params = this.params): void {
    this.params = params
    if (!this.model || !params) return
    for (const [name, spec] of Object.entries(this.definition.params)) {
      if (isFileParam(spec)) void this.loadFile(name, spec, params[name] as Source)
    }
    if ([...this.slots.values()].every((slot) => slot.loaded !== undefined)) this.evaluate(this.model, params)
  }

  /** What the model makes of other params. Nothing that is shown changes. */
  peek(params: AnyParams): AnyParams {
    if (this.isSlow) throw new Error('gfx-figures: a model that returns a promise cannot be run again for marking.')
    return this.model!(params, {
      ...standUp(this.assets, params.modelUp),
      signal: new AbortController().signal,
    }) as AnyParams
  }

  private async loadFile(name: string, spec: FileParam, source: Source): Promise<void> {
    const slot = this.slots.get(name) ?? {}
    this.slots.set(name, slot)
    if (isSame(slot.wanted, source)) return
    slot.wanted = source
    slot.download?.abort()
    if (isSame(slot.loaded, source)) return
    const { signal } = (slot.download = new AbortController())
    const release = this.events.hold()
    const onProgress = (fraction?: number): void => {
      if (!signal.aborted) this.events.onProgress({ name: sourceName(source), fraction })
    }
    try {
      const { loadAsset } = await importAgain(() => import('../../assets/load'))
      const asset = await loadAsset(spec.type, source, { signal, onProgress })
      signal.throwIfAborted()
      slot.loaded = source
      this.assets = { ...this.assets, [spec.type]: asset }
      this.update()
    } catch (error) {
      const instead = slot.loaded ?? spec.default
      if (!signal.aborted && instead === source) this.events.fail(error)
      else if (!signal.aborted) this.events.onBadFile(name, error, instead)
    }
    this.events.onProgress(undefined)
    release()
  }

  private evaluate(model: ModelFunction, params: AnyParams): void {
    const { events } = this
    if (this.last?.params === params && this.last.assets === this.assets) return
    this.last?.run.abort()
    const assets = standUp(this.assets, params.modelUp)
    this.last = { params, assets: this.assets, run: new AbortController() }
    const { signal } = this.last.run
    const finish = (result: AnyParams): void => {
      if (!signal.aborted)
        events.onEvaluation({ params, assets, result, values: publicValues(this.definition, result) })
    }
    try {
      const context: Assets & JobContext = { ...assets, signal, owner: this.owner }
      const result = model(params, context)
      if (!(result instanceof Promise)) return finish(result)
      this.isSlow = true
      const release = events.hold()
      void result
        .then(finish, (error) => signal.aborted || events.fail(error))
        .finally(() => {
          if (!this.last || this.last.run.signal === signal) events.onProgress(undefined)
          release()
        })
    } catch (error) {
      events.fail(error)
    }
  }
}
