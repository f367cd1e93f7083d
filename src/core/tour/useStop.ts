import { useMemo } from 'react'
import type { FigureState } from '../state/FigureStore'
import type { Definition } from '../define/defineFigure'
import type { AnyParams } from '../params/params'
import { currentStep } from '../state/setup'
import { useFigureEntries, useStore } from '../state/useFigure'
import { stopNumber, stopsOf, type Seen, type WordedStop } from './stops'

/** The tour's stops, and the one on show with its number from 1. */
export function useStop(): { stops: WordedStop[]; stop?: WordedStop; number: number } {
  const { definition } = useStore()
  const { options, stop: id } = useFigureEntries('options', 'stop')
  return useMemo(() => {
    const stops = stopsOf(definition, options)
    const number = stopNumber(stops, id)
    return { stops, stop: stops[number - 1], number }
  }, [definition, options, id])
}

/** Undefined until the picture shows the stop's own state, or what the reader has made of it. */
export function seenIn(definition: Definition, state: FigureState): Seen<AnyParams, AnyParams> | undefined {
  const { evaluation, glide, params, orbits, off, buffer } = state
  if (glide || evaluation?.params !== params) return undefined
  const { ids, index } = currentStep(definition, params, state.step)
  return { params, values: evaluation.result, step: ids[index], orbits, off, buffer }
}
