import type { ComponentType } from 'react'
import type { Assets } from '../../assets/types'
import type { Viewing } from '../../stage/viewport/owner'
import type { Marking } from '../exercise/marking'
import type { AnyParams, ParamsOf, ParamSpecs } from '../params/params'
import type { StopText, Tour } from '../tour/stops'

type Chapter =
  | 'pipeline'
  | 'lighting'
  | 'textures'
  | 'shadows'
  | 'reflection'
  | 'rays'
  | 'global'
  | 'geometry'
  | 'animation'
  | 'imaging'

export type Drawer = 'calls' | 'shader' | 'history'

/** A named state. The first preset of a figure is its default state, and sets nothing. */
export interface Preset<P = AnyParams> extends Partial<Viewing> {
  params: Partial<P>
  /** From 1; by default the last. */
  step?: number
}

/** A condition on several params, or on one param as a whole. Its wording is `text.rules[id]`. */
export interface Rule<P = AnyParams> {
  params: (keyof P & string)[]
  holds(params: P): boolean
}

/** Draws one of the options; the same seed draws the same ones. */
export type Choose = <const T>(options: readonly T[]) => T

/** A question that can be worked by hand. Its wording is `text.exercises[id]`. */
export interface Exercise<P = AnyParams, Value extends string = string> {
  /** The values that the student must find. */
  ask: Value[]
  /** The params and values that the student needs, which are listed under the question. */
  given: ((keyof P & string) | Value)[]
  /** Set where the picture itself would give the answer away. */
  coversPicture?: boolean
  /** Only `exercise` poses it, never `ask` with a `seed`. Set it on a later exercise, so that seeds in use keep their numbers. */
  isByNameOnly?: boolean
  /** The numbers of one student's question. */
  pose(choose: Choose): Partial<P>
}

/** Every word of a figure, as plain data. `**…**` is bold and `{…}` is filled in. */
export interface FigureText<
  Name extends string = string,
  PresetId extends string = string,
  Value extends string = string,
> {
  title: string
  /** A paragraph for the docs. */
  teaches: string
  /** What to try first; it ends the caption. */
  hint: string
  /** The caption once the reader has left the presets. */
  caption: string
  params: Record<Name, { label: string; help: string; options?: Record<string, string> }>
  presets: Record<PresetId, { label: string; caption: string }>
  values: Record<Value, string>
  /** For a value that is one of a few words: their labels, from which a student chooses. */
  choices?: Record<string, Record<string, string>>
  /** A step id `depth:3` uses the entry `depth`, with `{n}` filled in as 3. */
  steps?: Record<string, { label: string; caption: string }>
  rules?: Record<string, string>
  /** What a question calls a value or param; by default, the value's name or the param's label. */
  valueLabels?: Record<string, string>
  /** `method` shows once the student has answered, above the figure's own working. */
  exercises?: Record<string, { question: string; method: string }>
  /** What a student has done whose answer matches one of `marking`'s mistakes. */
  mistakes?: Record<string, string>
  tour?: Record<string, StopText>
  /** The view's own words. */
  labels: Record<string, string>
}

/** The frame does the fitting, and needs to know only this. */
export interface Layout {
  /** With 2, the pictures need the whole width of a slide, so the words go under them rather than beside. */
  pictures?: 1 | 1.5 | 2
  /** @deprecated Ignored: readouts scroll in Details. */
  aside?: 'right' | 'below'
  /** @deprecated Ignored. */
  staysBelow?: boolean
  /** @deprecated Ignored. */
  height?: number
  /** @deprecated Ignored. */
  narrowHeight?: number
}

export interface ModelContext extends Assets {
  /** Aborted when the params change again; only a model that returns a promise needs it. */
  signal: AbortSignal
}

export interface FigureDefinition<
  Specs extends ParamSpecs = ParamSpecs,
  PresetId extends string = string,
  Result extends object = object,
  Value extends string = string,
  Text = FigureText,
> {
  /** In kebab-case. The component's name and the element's tag follow from it. */
  id: string
  chapter: Chapter
  params: Specs
  presets: Record<PresetId, Preset<ParamsOf<NoInfer<Specs>>>>
  rules?: Record<string, Rule<ParamsOf<NoInfer<Specs>>>>
  /** The controls that are always in view: at most three at a time. The rest are in Details. */
  controls: (keyof NoInfer<Specs> & string)[]
  /** Hides a param's control while it has no effect. */
  relevant?: { [Name in keyof NoInfer<Specs>]?: (params: ParamsOf<NoInfer<Specs>>) => boolean }
  /** What giving a param switches on, so that it is never ignored. A param that is given too wins. */
  implies?: { [Name in keyof NoInfer<Specs>]?: Partial<ParamsOf<NoInfer<Specs>>> }
  /** The ids of the steps. */
  steps?(params: ParamsOf<NoInfer<Specs>>): string[]
  /** The entries of the model's result that are public, and must be plain JSON. The view gets all of it. */
  values: (Value & keyof NoInfer<Result>)[]
  exercises?: Record<string, Exercise<ParamsOf<NoInfer<Specs>>, NoInfer<Value>>>
  marking?: Marking<ParamsOf<NoInfer<Specs>>, NoInfer<Result>>
  tour?: Tour<ParamsOf<NoInfer<Specs>>, NoInfer<Result>>
  /** Params that make no preset's caption untrue, such as a probe. Changing any other brings the general caption. */
  incidental?: (keyof NoInfer<Specs> & string)[]
  drawers?: Drawer[]
  layout?: Layout
  /** In English. */
  text: Text
  /** The text in other languages, by language tag. Each is downloaded only when it is used. */
  translations?: Record<string, () => Promise<{ text: NoInfer<Text> }>>
  /** The URL of a small picture of the default state. */
  poster?: string
  model(): Promise<{
    model(params: ParamsOf<NoInfer<Specs>>, context: ModelContext): Result | Promise<Result>
    /** Faults in the params that only the result reveals. The view shows them and draws on, and `compute` rejects. */
    faults?(params: ParamsOf<NoInfer<Specs>>, result: NoInfer<Result>, labels: Record<string, string>): string[]
  }>
  view(): Promise<{ View: ComponentType }>
}

/** Any figure, as the core sees it. */
export type Definition = FigureDefinition<ParamSpecs, string, AnyParams>

/** Declares a figure. Props, validation, controls, attributes, links and reference tables all derive from this. */
export function defineFigure<
  Specs extends ParamSpecs,
  PresetId extends string,
  Result extends object,
  const Value extends string,
  Text extends FigureText<keyof Specs & string, NoInfer<PresetId>, NoInfer<Value>>,
>(
  definition: FigureDefinition<Specs, PresetId, Result, Value, Text>,
): FigureDefinition<Specs, PresetId, Result, Value, Text> {
  return definition
}

/** The types of one figure, given the type of its definition. */
export type TypesOf<D> =
  D extends FigureDefinition<infer Specs, infer PresetId, infer Result, infer Value, infer Text>
    ? {
        params: ParamsOf<Specs>
        preset: PresetId
        result: Result
        values: Pick<Result, Value & keyof Result>
        text: Text
      }
    : never

export const componentName = (id: string): string =>
  id.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())

export const attributeName = (prop: string): string => prop.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export function publicValues(definition: Definition, result: AnyParams): AnyParams {
  return Object.fromEntries(definition.values.map((name) => [name, result[name]]))
}
