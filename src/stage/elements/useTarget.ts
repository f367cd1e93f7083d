import { useEffect, useMemo } from 'react'
import type { WebGLRenderTarget } from 'three'
import { createTarget } from '../passes/buffers'

/** A target for a `<Pass>`, which the listing calls `name`. It is made anew when its size changes. */
export function useTarget(name: string, width = 1, height = 1, { stencil = false } = {}): WebGLRenderTarget {
  const target = useMemo(() => createTarget(name, width, height, { stencil }), [name, width, height, stencil])
  useEffect(() => () => target.dispose(), [target])
  return target
}
