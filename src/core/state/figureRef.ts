import { cssColor } from '../../math/color'
import { message } from '../../i18n/phrases'
import type { FigureStore } from './FigureStore'
import type { AnyParams } from '../params/params'
import { shareCode, type ShareKind } from '../share/shareCode'

/** What a figure's `ref` holds. Custom elements have the same members. */
export interface FigureHandle<Params = AnyParams, Values = AnyParams> {
  readonly params: Params
  /** Undefined until the model has first run. */
  readonly values: Values | undefined
  set(params: Partial<Params> & { preset?: string; step?: number }): void
  reset(): void
  /** Resolves once the picture and `values` show the current params, or the figure has failed. */
  settled(): Promise<void>
  /** A PNG of the main picture. */
  snapshot(): Promise<Blob>
  /** What "Copy link" or "Copy embed code" would copy now. */
  embedCode(kind: ShareKind): string
}

export async function snapshot(store: FigureStore, root: HTMLElement | null): Promise<Blob> {
  const { paintPicture } = await import('../share/paintPicture')
  await store.settled()
  const { failure, unsupported, palette, wording } = store.getState()
  const picture = root?.querySelector<HTMLElement>('[data-main]')
  if (failure || unsupported || !picture)
    throw new Error((failure ?? message(unsupported ? 'noWebGl' : 'noPicture')).in(wording.language))
  return paintPicture(picture, cssColor(palette.stage))
}

export function createFigureRef(
  store: FigureStore,
  getRoot: () => HTMLElement | null,
  embedUrl?: string,
): FigureHandle {
  return {
    get params() {
      return store.getState().params
    },
    get values() {
      return store.getState().evaluation?.values
    },
    set: store.setup.set,
    reset: store.setup.reset,
    settled: store.settled,
    snapshot: () => snapshot(store, getRoot()),
    embedCode: (kind) => shareCode(kind, store.definition, store.getState(), getRoot()!, embedUrl),
  }
}
