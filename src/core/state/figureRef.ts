import type { FigureStore } from './FigureStore'
import { importAgain } from './importAgain'
import type { AnyParams } from '../params/params'
import { shareCode, type ShareKind } from '../share/shareCode'

/** What a figure's `ref` holds. Custom elements have the same members. */
export interface FigureHandle<Params = AnyParams, Values = AnyParams> {
  readonly params: Params
  /** Undefined until the model has first run. */
  readonly values: Values | undefined
  /** The tour's stop, from 1, and 0 off the tour. Assign to go there. */
  stop: number
  set(params: Partial<Params> & { preset?: string; step?: number }): void
  reset(): void
  /** Returns whether there was a stop to go to. Off the tour, that is its first. */
  next(): boolean
  /** Returns whether there was a stop to go to. */
  previous(): boolean
  /** Resolves once the picture and `values` show the current params, or the figure has failed. */
  settled(): Promise<void>
  /** A PNG of the main picture with its labels. With a `width` in pixels, up to 4096, it is drawn anew. */
  snapshot(options?: { width?: number }): Promise<Blob>
  /** A video of the tour with its words: MP4 where the browser can encode H.264, and else WebM. */
  record(options?: RecordOptions): Promise<Blob>
  /** What "Copy link" or "Copy embed code" would copy now. */
  embedCode(kind: ShareKind): string
}

export interface RecordOptions {
  /** Called with the share that is done, from 0 to 1. */
  onProgress?(share: number): void
  signal?: AbortSignal
}

export function createFigureRef(
  store: FigureStore,
  getRoot: () => HTMLElement | null,
  embedUrl?: string,
): FigureHandle {
  const { setup } = store
  return {
    get params() {
      return store.getState().params
    },
    get values() {
      return store.getState().evaluation?.values
    },
    get stop() {
      return setup.tour.stop
    },
    set stop(stop) {
      setup.visit({ stop })
    },
    set: setup.set,
    reset: setup.reset,
    next: setup.tour.next,
    previous: setup.tour.previous,
    settled: store.settled,
    snapshot: async (options) =>
      (await importAgain(() => import('../share/snapshot'))).snapshot(store, getRoot, options?.width),
    record: async (options) => (await importAgain(() => import('../tour/record'))).record(store, getRoot, options),
    embedCode: (kind) => shareCode(kind, store.definition, setup.getState(), getRoot()!, embedUrl),
  }
}
