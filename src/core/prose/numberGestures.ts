import { clamp, round } from '../../math/tuples'
import { sliderRange, type NumberParam } from '../params/params'
import type { ShownNumber } from './numberText'
import { keepKey } from './proseTie'

/** A drag this long crosses the slider's whole range. */
const RANGE_PIXELS = 240
const CLICK_SLOP = 4
const KEY_STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }

interface Target {
  get(): ShownNumber['param']
  /** A press of the pointer or a key: what follows is one change, for undo. */
  start(): void
  set(value: unknown): void
  /** Opens the field, with the key that was typed if there was one. */
  type(first?: string): void
}

/** The value a number of the slider's steps, or of its buttons, away. */
function stepped(spec: NumberParam, from: number, steps: number): number {
  if (spec.stops) {
    const stops = [...new Set([...spec.stops, from])].sort((a, b) => a - b)
    return stops[clamp(stops.indexOf(from) + steps, 0, stops.length - 1)]
  }
  const { min, max, step } = sliderRange(spec)
  return round(clamp(from + steps * step, Math.min(min, from), Math.max(max, from)), 9)
}

function stepsInRange(spec: NumberParam): number {
  const { min, max, step } = sliderRange(spec)
  return spec.stops?.length ?? (max - min) / step
}

/** Drag sideways or use the arrow keys to change a number; click, or start typing, to type any param. */
export function addNumberGestures(words: HTMLElement, target: Target, signal: AbortSignal): void {
  let drag: { x: number; from: unknown; hasMoved: boolean } | undefined
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    act: (event: HTMLElementEventMap[Type], param: NonNullable<ShownNumber['param']>) => void,
  ): void =>
    words.addEventListener(
      type,
      (event) => {
        const param = target.get()
        if (param && event.target === words) act(event, param)
      },
      { signal },
    )

  on('pointerdown', (event, { value }) => {
    if (event.button !== 0) return
    words.setPointerCapture(event.pointerId)
    drag = { x: event.clientX, from: value, hasMoved: false }
    target.start()
  })
  on('pointermove', (event, { spec }) => {
    if (!drag || event.buttons === 0 || spec.type !== 'number') return
    const across = event.clientX - drag.x
    drag.hasMoved ||= Math.abs(across) > CLICK_SLOP
    if (drag.hasMoved)
      target.set(stepped(spec, drag.from as number, Math.round((across / RANGE_PIXELS) * stepsInRange(spec))))
  })
  const activate = ({ spec, value }: NonNullable<ShownNumber['param']>): void => {
    if (spec.type === 'boolean') target.set(!value)
    else if (spec.type === 'choice')
      target.set(spec.options[(spec.options.indexOf(value as string) + 1) % spec.options.length])
    else target.type()
  }
  on('click', (_, param) => {
    if (!drag?.hasMoved) activate(param)
    drag = undefined
  })
  on('keydown', (event, param) => {
    const { spec, value } = param
    const steps = KEY_STEPS[event.key]
    if (event.ctrlKey || event.metaKey || event.altKey) return
    target.start()
    if (steps && spec.type === 'number') target.set(stepped(spec, value as number, event.shiftKey ? 10 * steps : steps))
    else if (event.key === 'Enter' || event.key === ' ') activate(param)
    else if (/^[\d.,-]$/.test(event.key) && spec.type === 'number') target.type(event.key)
    else return
    keepKey(event)
  })
}
