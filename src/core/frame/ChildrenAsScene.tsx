import { useCallback, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react'
import type { Part } from '../../assets/types'
import { Boundary } from '../../stage/viewport/Boundary'
import { importAgain } from '../state/importAgain'
import { useFigureState, useStore } from '../state/useFigure'

type Reader = typeof import('../../stage/elements/ChildScene').default

/** Feeds an author's R3F children to the figure's model. */
export function ChildrenAsScene({ children }: { children: ReactNode }): ReactElement | null {
  const store = useStore()
  const isWanted = useFigureState((state) => state.View !== undefined && !state.unsupported)
  const attempt = useFigureState((state) => state.attempt)
  const [ChildScene, setChildScene] = useState<Reader>()
  const onParts = useCallback((parts: Part[] | undefined) => store.evaluator.setChildren(parts), [store])

  useLayoutEffect(() => {
    if (!isWanted || ChildScene) return
    importAgain(() => import('../../stage/elements/ChildScene')).then(
      (module) => setChildScene(() => module.default),
      store.fail,
    )
    return store.hold()
  }, [store, isWanted, ChildScene, attempt])

  if (!ChildScene) return null
  return (
    <Boundary key={attempt} onError={store.fail}>
      <ChildScene onParts={onParts}>{children}</ChildScene>
    </Boundary>
  )
}
