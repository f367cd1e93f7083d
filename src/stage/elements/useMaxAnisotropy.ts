import { context as FiberContext } from '@react-three/fiber'
import { useContext } from 'react'
import { maxAnisotropy } from '../gl/sharedContext'

/** That of the enclosing `<Canvas>`, or else of the page's shared context. */
export function useMaxAnisotropy(): number {
  const store = useContext(FiberContext)
  return store ? Math.max(1, store.getState().gl.capabilities.getMaxAnisotropy()) : maxAnisotropy()
}
