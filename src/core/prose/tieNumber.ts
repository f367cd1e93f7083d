import type { FigureStore } from '../state/FigureStore'
import { watchNearness } from '../state/watchNearness'
import { findFigure, loadedStore, onArrival, storeOf } from './findFigure'
import { addNumberGestures } from './numberGestures'
import { shownNumber, type ShownNumber } from './numberText'
import { createComplaint, watchForFigure, type ProseTie } from './proseTie'

export interface NumberSettings {
  for: string
  name: string
  decimals?: number
}

function describe(words: HTMLElement, { text, param }: ShownNumber): void {
  const number = param?.spec.type === 'number' ? param.spec : undefined
  const attributes = {
    role: param && (number ? 'spinbutton' : 'button'),
    tabindex: param && 0,
    'aria-label': param && (number ? param.label : `${param.label}: ${text}`),
    'aria-valuenow': number && (param!.value as number),
    'aria-valuetext': number && text,
    'aria-valuemin': number?.min,
    'aria-valuemax': number?.max,
    'data-prevent-swipe': number && '',
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) words.removeAttribute(name)
    else words.setAttribute(name, `${value}`)
  }
}

/** A field in the number's place. `close` gets the text on Enter or on leaving, and nothing on Escape. */
function openField(words: HTMLElement, text: string, label: string, close: (typed?: string) => void): HTMLInputElement {
  const field = Object.assign(document.createElement('input'), { value: text, size: text.length + 3, ariaLabel: label })
  field.onblur = () => close(field.value)
  field.onkeydown = (event) => {
    event.stopPropagation()
    if (event.key !== 'Enter' && event.key !== 'Escape') return
    event.preventDefault()
    field.onblur = null
    close(event.key === 'Enter' ? field.value : undefined)
    words.focus()
  }
  describe(words, {})
  words.replaceChildren(field)
  field.focus()
  return field
}

/** Keeps `words` showing a param or value of a figure. Until the figure is there, they show what they held. */
export function tieNumber(words: HTMLElement, getSettings: () => NumberSettings): ProseTie {
  const life = new AbortController()
  const { signal } = life
  const complain = createComplaint(words)
  const checkFigure = watchForFigure(words, () => getSettings().for, signal)
  let store: FigureStore | undefined
  let unsubscribe: (() => void) | undefined
  let shown: ShownNumber = {}
  let refusal: string | undefined
  let isTyping = false
  let isNear = false

  const show = (): void => {
    const { name, decimals } = getSettings()
    const before = shown.text
    shown = store ? shownNumber(store, name, decimals) : {}
    if (shown.text !== before) refusal = undefined
    complain(shown.problem ?? refusal)
    if (isTyping) return
    if (shown.text !== undefined && (words.textContent !== shown.text || words.firstElementChild))
      words.textContent = shown.text
    describe(words, shown)
  }
  const update = (): void => {
    const figure = findFigure(words, getSettings().for)
    unsubscribe?.()
    store = storeOf(figure)
    unsubscribe = store?.subscribe(follow)
    if (figure && !store && isNear) void loadedStore(figure)
    follow()
  }
  /** A figure far from the screen computes nothing unless it is waited for. */
  const follow = (): void => {
    show()
    const { evaluation, params, isWanted, failure } = store?.getState() ?? {}
    if (store && isNear && !shown.param && !isWanted && !failure && evaluation?.params !== params) void store.settled()
  }
  const set = (value: unknown): void => {
    const { setup } = store!
    const isTaken = setup.edit({ [shown.param!.name]: value })
    const { problems, wording } = setup.getState()
    refusal = isTaken ? undefined : problems[0]?.in(wording.language)
    show()
  }
  const type = (first?: string): void => {
    const { label, spec } = shown.param!
    const start = shown.text!.replace(spec.type === 'number' ? (spec.unit ?? '') : '', '')
    isTyping = true
    const field = openField(words, first ?? start, label, (typed) => {
      isTyping = false
      // The text is rounded, so leaving it untouched must not set it.
      if (typed !== undefined && typed !== start && shown.param) set(typed)
      else show()
    })
    if (!first) field.select()
  }

  addNumberGestures(
    words,
    { get: () => shown.param, start: () => store?.setup.history.startGesture(), set, type },
    signal,
  )
  onArrival(words.ownerDocument, update, signal)
  const unwatch = watchNearness(words, (near) => ((isNear = near), update()))
  update()
  return {
    update: () => (checkFigure(), update()),
    untie() {
      life.abort()
      unwatch()
      unsubscribe?.()
      complain()
    },
  }
}
