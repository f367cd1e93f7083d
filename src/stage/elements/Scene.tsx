import { useContext, useLayoutEffect, type ReactElement, type ReactNode } from 'react'
import type { Object3D } from 'three'
import { useStageState } from '../viewport/owner'
import { ViewportContext } from '../viewport/viewportContext'

/**
 * Guides for the enclosing viewport, drawn after its passes: `<Lines>`, `<Arrow>`, `<Polygon>` and any `<Guide>`.
 * They need no R3F root, which would add a sixth to the download; `<FiberScene>` has one.
 */
export function Scene({ children }: { children: ReactNode }): ReactElement | null {
  const active = useStageState((state) => state.active && !state.unsupported)
  return active ? <>{children}</> : null
}

/** Shows a three.js object in the viewport, and draws again whenever it renders. */
export function Guide({ object }: { object: Object3D }): null {
  const viewport = useContext(ViewportContext)!.viewport!
  useLayoutEffect(() => {
    viewport.scene.add(object)
    return () => {
      viewport.scene.remove(object)
      viewport.invalidate()
    }
  }, [viewport, object])
  useLayoutEffect(() => viewport.invalidate())
  return null
}
