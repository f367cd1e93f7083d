import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react'
import type { Part } from '../../assets/types'
import { isSameSignature, signatureOf, type Signature } from '../passes/signature'
import { FiberScene } from './authored'
import { Node } from './nodes'

interface MeshSourceProps {
  children: ReactNode
  /** Hears of each change to the meshes. It must keep its identity. */
  onParts(parts: Part[] | undefined): void
}

/** Mounts an author's R3F children in the enclosing viewport, and hands their meshes over instead of drawing them. */
export function MeshSource({ children, onParts }: MeshSourceProps): ReactElement {
  const last = useRef<Signature>(undefined)
  useLayoutEffect(
    () => () => {
      last.current = undefined
      onParts(undefined)
    },
    [onParts],
  )
  const onCollected = (parts: Part[]): void => {
    const signature = signatureOf(parts)
    if (isSameSignature(last.current, signature)) return
    last.current = signature
    onParts(parts)
  }
  return (
    <FiberScene>
      <Node role={{ kind: 'source', onParts: onCollected }}>{children}</Node>
    </FiberScene>
  )
}
