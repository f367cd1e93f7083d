import { useContext, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import type { WebGLRenderTarget } from 'three'
import type { Vec2, Vec4 } from '../../math/tuples'
import { useOwner, useStageState } from '../viewport/owner'
import type { Pass } from '../passes/passes'
import { runPass } from '../passes/runPasses'
import { ViewportContext } from '../viewport/viewportContext'

interface ReadPixelProps {
  /** Memoise it, as for a viewport. */
  pass: Pass & { target: WebGLRenderTarget }
  pixel: Vec2
  /** Gets bytes from 0 to 255. It must keep its identity, as a state setter does. */
  onRead(color: Vec4): void
}

/** glReadPixels on a pass's target, for a child of a viewport. */
export function ReadPixel({ pass, pixel: [x, y], onRead }: ReadPixelProps): null {
  const owner = useOwner()
  const { viewport, projection } = useContext(ViewportContext)!
  const active = useStageState((state) => state.active && !state.unsupported)
  const off = useStageState((state) => state.off)
  useLayoutEffect(() => {
    if (!active) return
    const release = owner.hold()
    // Later, since the viewport learns what to draw only after its children.
    const timer = setTimeout(() => {
      try {
        const color = viewport!.withDrawing((drawing) => {
          const bytes = new Uint8Array(4)
          runPass(drawing, pass)
          drawing.renderer.readRenderTargetPixels(pass.target, x, y, 1, 1, bytes)
          return [...bytes] as Vec4
        })
        // At once, so that the figure does not settle before the colour shows.
        if (color) flushSync(() => onRead(color))
      } catch (error) {
        owner.fail(error)
      }
      release()
    })
    return () => {
      clearTimeout(timer)
      release()
    }
  }, [owner, viewport, projection, active, off, pass, x, y, onRead])
  return null
}
