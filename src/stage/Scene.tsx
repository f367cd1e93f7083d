import { extend } from '@react-three/fiber'
import { useContext, type ReactElement, type ReactNode } from 'react'
import { Group, Mesh, MeshBasicMaterial } from 'three'
import { useStageState } from './host'
import { useFiberRoot } from './useFiberRoot'
import { ViewportContext } from './viewportContext'

function LiveScene({ children }: { children: ReactNode }): null {
  const surface = useContext(ViewportContext)!.surface!
  // Naming these few, not all of three, keeps the bundle small.
  extend({ Group, Mesh, MeshBasicMaterial })
  useFiberRoot(surface.scene, children, surface.invalidate)
  return null
}

/** R3F content for the enclosing viewport, drawn after its passes: lines, arrows and other guides. */
export function Scene({ children }: { children: ReactNode }): ReactElement | null {
  const active = useStageState((state) => state.active && !state.unsupported)
  return active ? <LiveScene>{children}</LiveScene> : null
}
