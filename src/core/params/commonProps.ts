import type { Phrase } from '../../i18n/phrases'
import type { Definition } from '../define/defineFigure'
import { param, type AnyParams } from './params'
import { QUESTION_NAMES, readQuestion, type Question } from '../exercise/question'
import { readTour } from '../tour/readTour'
import type { TourOption } from '../tour/stops'
import { readNames, readProp, readText } from './readProp'

export const PANELS = ['header', 'readouts', 'steps', 'code', 'caption'] as const
const THEMES = ['auto', 'light', 'dark'] as const

/** The props that an attribute or URL param can set on any figure. */
export const COMMON_NAMES = [
  'preset',
  'step',
  'state',
  'controls',
  'panels',
  'caption',
  'theme',
  'lang',
  'loading',
  'poster',
  'tour',
  ...QUESTION_NAMES,
]

export type Panel = (typeof PANELS)[number]
export type Theme = (typeof THEMES)[number]

/** The common props that shape the frame, checked. */
export interface FrameOptions {
  /** `true` is every control, most of them in Details. */
  controls: true | string[]
  panels: Panel[]
  /** Whether the author asked for the readouts, which are then open from the start. */
  opensDetails: boolean
  theme: Theme
  eager: boolean
  caption?: string
  lang?: string
  poster?: string
  question?: Question
  tour: TourOption
}

export function readFrameOptions(definition: Definition, props: AnyParams, problems: Phrase[]): FrameOptions {
  const panels = readNames('panels', props.panels, PANELS, problems)
  const isBare = panels !== true && panels.length === 0
  const question = readQuestion(definition, props, problems)
  return {
    question: question.ask.length > 0 ? question : undefined,
    controls: readNames('controls', props.controls ?? !isBare, Object.keys(definition.params), problems),
    opensDetails: props.panels !== undefined && (panels === true || panels.includes('readouts')),
    panels: panels === true ? [...PANELS] : panels,
    theme: readProp<Theme>('theme', param.choice('auto', THEMES), props.theme, problems) ?? 'auto',
    eager: readProp('loading', param.choice('lazy', ['lazy', 'eager']), props.loading, problems) === 'eager',
    caption: readText('caption', props.caption, problems),
    lang: readText('lang', props.lang, problems),
    poster: readText('poster', props.poster, problems),
    tour: readTour(definition, props.tour, props, problems),
  }
}
