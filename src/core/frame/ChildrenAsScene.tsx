import { useCallback, type ReactElement, type ReactNode } from 'react'
import type { Part } from '../../assets/types'
import { useStore } from '../state/useFigure'
import { useLazy } from './useLazy'

const loadSource = () => import('../../stage/elements/MeshSource')

/** Feeds an author's R3F children to the figure's model. Its code loads only for them, as it keeps all of three. */
export function ChildrenAsScene({ children }: { children: ReactNode }): ReactElement | undefined {
  const store = useStore()
  const source = useLazy(loadSource)
  const onParts = useCallback((parts: Part[] | undefined) => store.evaluator.setChildren(parts), [store])
  return source && <source.MeshSource onParts={onParts}>{children}</source.MeshSource>
}
