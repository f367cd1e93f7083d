import { useLayoutEffect } from 'react'
import { useFigureState, useStore } from './useFigure'

/** For the view of a figure whose model runs jobs: pauses them while the figure is far from the screen. */
export function useJobPause(): void {
  const { evaluator } = useStore()
  const isWanted = useFigureState((state) => state.isWanted)
  useLayoutEffect(() => {
    evaluator.setWanted(isWanted)
    return () => evaluator.setWanted(true)
  }, [evaluator, isWanted])
}
