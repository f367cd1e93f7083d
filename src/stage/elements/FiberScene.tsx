import { extend } from '@react-three/fiber'
import { useContext, type ReactElement, type ReactNode } from 'react'
import * as THREE from 'three'
import { Scene } from './Scene'
import { useFiberRoot } from './useFiberRoot'
import { ViewportContext } from '../viewport/viewportContext'

function FiberRoot({ children }: { children: ReactNode }): null {
  const viewport = useContext(ViewportContext)!.viewport!
  extend(THREE as unknown as Record<string, never>)
  useFiberRoot(viewport.scene, children, viewport.invalidate)
  return null
}

/** Any R3F or drei content for the enclosing viewport, drawn after its passes. */
export function FiberScene({ children }: { children: ReactNode }): ReactElement {
  return (
    <Scene>
      <FiberRoot>{children}</FiberRoot>
    </Scene>
  )
}
