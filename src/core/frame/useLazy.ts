import { useLayoutEffect, useState } from 'react'
import { Problem } from '../../i18n/phrases'
import { importAgain } from '../state/importAgain'
import { useFigureState, useStore } from '../state/useFigure'

/** A module that is downloaded only once it is needed. The figure settles after that. `load` must be a constant. */
export function useLazy<Module>(load: () => Promise<Module>, isNeeded = true): Module | undefined {
  const store = useStore()
  const attempt = useFigureState((state) => state.attempt)
  const [loaded, setLoaded] = useState<{ module: Module }>()
  const isMissing = isNeeded && !loaded
  useLayoutEffect(() => {
    if (!isMissing) return
    const release = store.hold()
    importAgain(load).then(
      (module) => setLoaded({ module }),
      (cause) => store.fail(new Problem('codeFailed', {}, { cause })),
    )
    return release
  }, [store, load, isMissing, attempt])
  return loaded?.module
}
