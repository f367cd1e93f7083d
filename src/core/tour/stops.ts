import type { Point } from '../../math/vectors'
import type { Viewing } from '../../stage/viewport/owner'
import type { Definition } from '../define/defineFigure'
import type { AnyParams } from '../params/params'
import { decodeState } from '../share/savedState'

type Part = 'numbers' | 'inset' | 'steps' | 'player'

/** What a stop's task and pointer go by. `values` is all that the model returned. */
export interface Seen<Params, Values> extends Viewing {
  params: Params
  values: Values
  /** The id of the step on show. */
  step: string
}

/** One state of a figure's tour, laid over its preset. Its wording is `text.tour[id]`. */
export interface Stop<Params = AnyParams, Values = AnyParams> extends Partial<Viewing> {
  preset?: string
  params?: Partial<Params>
  /** From 1; by default the preset's. */
  step?: number
  /** The controls in view: by default none. */
  controls?: (keyof Params & string)[]
  /** The parts of the frame that it needs: by default the numbers and the inset, which stands for `<Beside>` too. */
  shows?: Part[]
  /** Rings a point of the main picture, and labels it with the wording's `pointer`. */
  pointsAt?(seen: Seen<Params, Values>): Point | null | undefined
  /** Whether the reader has done the wording's `task`. */
  isDone?(seen: Seen<Params, Values>): boolean
}

/** A figure's stops by id, in order. */
export type Tour<Params = AnyParams, Values = AnyParams> = Record<string, Stop<Params, Values>>

export interface StopText {
  title: string
  /** At most 40 words. */
  text: string
  task?: string
  pointer?: string
}

/** A stop of the lecturer's own tour. Its words are plain text. */
export interface OwnStop<Params = AnyParams, PresetId = string> {
  title?: string
  text?: string
  preset?: PresetId
  params?: Partial<Params>
  step?: number
  /** A saved state, as written by "Copy embed code", for its camera and its switched-off calls. */
  state?: string
  /** The controls in view: by default the figure's usual ones. */
  controls?: boolean | readonly (keyof Params & string)[]
}

export type CheckedStop = Omit<OwnStop, 'controls'> & { controls?: string[] }

/** The `tour` prop, checked. */
export type TourOption = boolean | CheckedStop[] | undefined

export interface WordedStop extends Stop, Partial<StopText> {
  /** Saved in links. A lecturer's own stops go by their numbers. */
  id: string
  isOwn?: boolean
}

function viewingOf({ state }: CheckedStop): Partial<Viewing> {
  const { orbits, off, buffer } = state ? decodeState(state) : ({} as Partial<Viewing>)
  return { orbits, off, buffer }
}

/** A question's numbers are fixed, so an exercise has no tour. */
export function stopsOf(definition: Definition, options: { tour: TourOption; question?: object }): WordedStop[] {
  if (options.question) return []
  if (Array.isArray(options.tour))
    return options.tour.map((stop, index) => ({ ...stop, ...viewingOf(stop), id: `${index + 1}`, isOwn: true }))
  return Object.entries(definition.tour ?? {}).map(([id, stop]) => ({
    controls: [],
    ...stop,
    ...definition.text.tour?.[id],
    id,
  }))
}

/** From 1, and 0 off the tour. */
export const stopNumber = (stops: WordedStop[], id: string | undefined): number =>
  stops.findIndex((stop) => stop.id === id) + 1

export function stopShows(stop: WordedStop | undefined, part: Part): boolean {
  if (!stop) return true
  if (stop.isOwn) return part !== 'steps'
  return (stop.shows ?? ['numbers', 'inset']).includes(part)
}
