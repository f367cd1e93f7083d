// The elements that take an author's own R3F content, which may name anything in three.
import { extend } from '@react-three/fiber'
import { FiberProvider, useContextBridge } from 'its-fine'
import type { ReactElement, ReactNode } from 'react'
import * as THREE from 'three'
import { Draw as OwnDraw, type DrawProps } from './Draw'
import { InFiber, useIsInFiber } from './InFiber'

const extendWithAllOfThree = (): void => extend(THREE as unknown as Record<string, never>)

function Bridged({ children }: { children: ReactNode }): ReactElement {
  const Bridge = useContextBridge()
  return (
    <InFiber>
      <Bridge>{children}</Bridge>
    </InFiber>
  )
}

/**
 * Any R3F or drei content for the enclosing viewport, drawn after its passes. It gets the viewport's camera and size,
 * pointer events, and the contexts around it. `useFrame` runs while the viewport is on screen.
 */
export function FiberScene({ children }: { children: ReactNode }): ReactNode {
  extendWithAllOfThree()
  if (useIsInFiber()) return children
  return (
    <FiberProvider>
      <Bridged>{children}</Bridged>
    </FiberProvider>
  )
}

/** Draws meshes in order with one program, under the state that its pass has set so far. */
export function Draw(props: DrawProps): ReactElement {
  extendWithAllOfThree()
  return <OwnDraw {...props} />
}

/** Lines and arrows need no wrapper, so this only groups them. */
export function Scene({ children }: { children: ReactNode }): ReactNode {
  return children
}
