import { useContext, type ReactElement, type ReactNode } from 'react'
import { ViewportContext } from '../viewport/viewportContext'
import { InFiber, useIsInFiber } from './InFiber'
import { Node } from './nodes'
import { useCanvasPasses } from './useCanvasPasses'

export interface PassesProps {
  /** Meshes that several passes draw, with `<Draw scene>`. They are mounted once, so refs and `useFrame` work. */
  scene?: ReactNode
  /** The booleans that the lines' `param` props name. A line whose param is absent is on. */
  params?: object
  children?: ReactNode
}

function OnCanvas(): null {
  useCanvasPasses()
  return null
}

/** Holds `<Pass>` elements. In a `<Canvas>` it takes over the drawing: first the passes, then all else in the scene. */
export function Passes({ scene, params, children }: PassesProps): ReactElement {
  const isInViewport = useContext(ViewportContext) !== null
  const isInFiber = useIsInFiber()
  return (
    <InFiber>
      <Node role={{ kind: 'passes', params }}>
        <Node role={{ kind: 'scene' }}>{scene}</Node>
        {children}
      </Node>
      {isInFiber && !isInViewport && <OnCanvas />}
    </InFiber>
  )
}
