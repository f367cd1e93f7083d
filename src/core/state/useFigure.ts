import { useMemo, useRef } from 'react'
import type { Assets } from '../../assets/types'
import type { Format } from '../../i18n/format'
import { useFormat, useLanguage } from '../../i18n/useLanguage'
import { useOwner, useStageState } from '../../stage/viewport/owner'
import type { FigureText, TypesOf } from '../define/defineFigure'
import type { FigureState, FigureStore } from './FigureStore'
import { currentStep } from './setup'

/** The store's `definition` has the words of the current language, so a change of language renders the caller again. */
export function useStore(): FigureStore {
  useLanguage()
  return useOwner() as FigureStore
}

export function useFigureState<T>(select: (state: FigureState) => T): T {
  return useStageState((state) => select(state as FigureState))
}

/** Renders again only when one of the named entries changes. */
export function useFigureEntries<Name extends keyof FigureState>(...names: Name[]): Pick<FigureState, Name> {
  const last = useRef<Pick<FigureState, Name>>(undefined)
  return useFigureState((state) =>
    last.current && names.every((name) => last.current![name] === state[name]) ? last.current : (last.current = state),
  )
}

/** With `fixed`, `short`, `tuple` and `list`, which write numbers in the figure's language. */
export interface LiveFigure<D> extends Format {
  params: TypesOf<D>['params']
  /** What the model returned for these params. */
  result: TypesOf<D>['result']
  assets: Assets
  /** The view's own words. */
  labels: (TypesOf<D>['text'] & FigureText)['labels']
  /** The id of the step on show, and its position from 0. */
  step: string
  stepIndex: number
  /** The id of the stop while on the figure's own tour, so that a view can hold back what the stop does not need. */
  stop: string | undefined
  /** A change by the reader. Values outside the limits are refused with a message. */
  set(params: Partial<TypesOf<D>['params']>): void
}

/** For a figure's view: `useFigure<typeof definition>()`. */
export function useFigure<D>(): LiveFigure<D> {
  const { definition, setup } = useStore()
  const evaluation = useFigureState((state) => state.evaluation!)
  const chosenStep = useFigureState((state) => state.step)
  const stop = useFigureState((state) => (Array.isArray(state.options.tour) ? undefined : state.stop))
  const format = useFormat()
  return useMemo(() => {
    const { params, result, assets } = evaluation
    const { ids, index } = currentStep(definition, params, chosenStep)
    const { labels } = definition.text
    return {
      ...format,
      params,
      result,
      assets,
      labels,
      step: ids[index],
      stepIndex: index,
      stop,
      set: setup.edit,
    } as unknown as LiveFigure<D>
  }, [definition, setup, evaluation, chosenStep, stop, format])
}
