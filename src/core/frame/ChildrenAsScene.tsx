import { useCallback, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react'
import type { Part } from '../../assets/types'
import { importAgain } from '../state/importAgain'
import { useStore } from '../state/useFigure'

type Source = typeof import('../../stage/elements/MeshSource').MeshSource

/** Feeds an author's R3F children to the figure's model. Its code loads only for them, as it keeps all of three. */
export function ChildrenAsScene({ children }: { children: ReactNode }): ReactElement | undefined {
  const store = useStore()
  const [MeshSource, setMeshSource] = useState<Source>()
  const onParts = useCallback((parts: Part[] | undefined) => store.evaluator.setChildren(parts), [store])

  useLayoutEffect(() => {
    if (MeshSource) return
    const loading = importAgain(() => import('../../stage/elements/MeshSource'))
    loading.then((module) => setMeshSource(() => module.MeshSource), store.fail)
    return store.hold()
  }, [store, MeshSource])

  return MeshSource && <MeshSource onParts={onParts}>{children}</MeshSource>
}
