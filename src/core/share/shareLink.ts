import { message, Phrase } from '../../i18n/phrases'
import type { FigureStore } from '../state/FigureStore'
import { isFileParam, type AnyParams } from '../params/params'
import { decodeState, type SavedState } from './savedState'
import { pageElement } from '../state/pageElement'
import { setupFromProps } from '../state/setup'

/** The query param of a page's URL that holds a figure's state. */
export const LINK_PARAM = 'gfx'

/** Which of the page's figures of its kind this is, from 0. */
export function indexOnPage(root: HTMLElement, id: string): number {
  return Math.max(0, [...document.querySelectorAll(`gfx-${id}, [data-figure="${id}"]`)].indexOf(pageElement(root)))
}

/** Anyone can write a link, so it may name files only on this page's host or on one that the author named. */
function isForeign(source: unknown, authored: unknown): source is string {
  const originOf = (url: unknown): string | undefined =>
    typeof url === 'string' && URL.canParse(url, document.baseURI)
      ? new URL(url.trim(), document.baseURI).origin
      : undefined
  if (typeof source !== 'string' || source.startsWith('data:')) return false
  return ![originOf('.'), originOf(authored)].includes(originOf(source.trim()) ?? '')
}

/** If the page's URL holds a state for this figure, takes it on and scrolls to the figure. */
export function openSharedLink(store: FigureStore, root: HTMLElement): void {
  const { definition, setup } = store
  const token = new URLSearchParams(location.search).get(LINK_PARAM)
  if (token === null) return
  let saved: SavedState | undefined
  try {
    saved = decodeState(token)
  } catch {
    // It cannot say which figure it is for, so each of them reports it, below.
  }
  if (saved && (saved.figure !== definition.id || (saved.index ?? 0) !== indexOnPage(root, definition.id))) return
  const current = setup.getState()
  if (!saved) return setup.replace({ ...current, problems: setupFromProps(definition, { state: token }).problems })

  const kept: AnyParams = {}
  const refusals: Phrase[] = []
  for (const [name, spec] of Object.entries(definition.params)) {
    if (!isFileParam(spec)) continue
    const source = saved.params?.[name]
    if (isForeign(source, current.params[name])) refusals.push(message('foreignUrl', { url: source.slice(0, 200) }))
    else if (source !== undefined) continue
    kept[name] = current.params[name]
  }
  const linked = setupFromProps(definition, { state: token, ...kept })
  setup.openLink({ ...linked, problems: [...linked.problems, ...refusals] })
  root.scrollIntoView({ block: 'center' })
}
