import type { ReactElement, ReactNode } from 'react'
import { useProjection } from '../../stage/viewport/viewportContext'

/** SVG over a viewport, in its CSS pixels. Elements take their colour from `data-tone`. */
export function Overlay({ children }: { children: ReactNode }): ReactElement {
  const { width, height } = useProjection()
  return (
    <svg className="gfx-svg" viewBox={`0 0 ${width} ${height}`} aria-hidden>
      {children}
    </svg>
  )
}
