import type { CSSProperties, ReactElement, ReactNode, RefObject } from 'react'
import type { LayoutSize } from './useLayoutSize'

interface PictureBoxProps {
  ref: RefObject<HTMLDivElement | null>
  size?: LayoutSize
  /** Keeps this shape inside the space that the picture gets. */
  aspect?: number
  main?: boolean
  title?: string
  children: ReactNode
}

/** The room of a viewport or a diagram. It notes its shape, which it keeps on paper, where nothing can be drawn again. */
export function PictureBox({ ref, size, aspect, main, title, children }: PictureBoxProps): ReactElement {
  const style = { '--_aspect': aspect ?? (size && size.width / size.height), '--_scale': size?.scale } as CSSProperties
  return (
    <div className="gfx-cell">
      <div
        ref={ref}
        className={aspect ? 'gfx-picture gfx-shaped' : 'gfx-picture'}
        style={style}
        data-main={main || undefined}
      >
        {children}
        {title && <span className="gfx-corner gfx-top-left gfx-picture-title">{title}</span>}
      </div>
    </div>
  )
}
