import { useContext, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import type { WebGLRenderTarget } from 'three'
import type { Vec2, Vec4 } from '../math/tuples'
import { useHost, useStageState } from './host'
import type { Pass } from './passes'
import { runPass } from './runPasses'
import { ViewportContext } from './viewportContext'

interface ReadPixelProps {
  /** Memoise it, as for a viewport. */
  pass: Pass & { target: WebGLRenderTarget }
  pixel: Vec2
  /** Gets bytes from 0 to 255. It must keep its identity, as a state setter does. */
  onRead(color: Vec4): void
}

/** glReadPixels on a pass's target, for a child of a viewport. */
export function ReadPixel({ pass, pixel: [x, y], onRead }: ReadPixelProps): null {
  const host = useHost()
  const { surface, projection } = useContext(ViewportContext)!
  const active = useStageState((state) => state.active && !state.unsupported)
  const off = useStageState((state) => state.off)
  useLayoutEffect(() => {
    if (!active) return
    const release = host.hold()
    // Later, since the viewport learns what to draw only after its children.
    const timer = setTimeout(() => {
      try {
        const color = surface!.withFrame((frame) => {
          const bytes = new Uint8Array(4)
          runPass(frame, pass)
          frame.renderer.readRenderTargetPixels(pass.target, x, y, 1, 1, bytes)
          return [...bytes] as Vec4
        })
        // At once, so that the figure does not settle before the colour shows.
        if (color) flushSync(() => onRead(color))
      } catch (error) {
        host.fail(error)
      }
      release()
    })
    return () => {
      clearTimeout(timer)
      release()
    }
  }, [host, surface, projection, active, off, pass, x, y, onRead])
  return null
}
