import type { CSSProperties, ReactElement, ReactNode, Ref } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useStageState } from '../../stage/viewport/owner'

/** The main one or two pictures of a view. */
export function Pictures({ children, ref }: { children: ReactNode; ref?: Ref<HTMLDivElement> }): ReactElement {
  return (
    <div ref={ref} className="gfx-pictures">
      {children}
    </div>
  )
}

/** A view's readouts and small pictures, as `<Section>`s. An exercise withholds them. */
export function Aside({ children }: { children: ReactNode }): ReactElement | null {
  const frameText = useFrameText()
  if (useStageState((state) => state.isAsking)) return null
  // Focusable, since it scrolls if a large host font makes it overflow.
  return (
    <div className="gfx-aside" role="group" aria-label={frameText.details} tabIndex={0}>
      {children}
    </div>
  )
}

interface SectionProps {
  title?: string
  /** A section that holds a picture grows into the room that the others leave, by this share. */
  grow?: number
  /** In em, where sections stand side by side under the pictures. */
  width?: number
  children: ReactNode
}

export function Section({ title, grow, width, children }: SectionProps): ReactElement {
  return (
    <div
      className="gfx-section"
      data-grow={grow && ''}
      style={{ flexGrow: grow, '--_width': width ? `${width}em` : 'auto' } as CSSProperties}
    >
      {title && <div className="gfx-heading">{title}</div>}
      {children}
    </div>
  )
}

/** Sections side by side. */
export function Row({ grow, children }: Pick<SectionProps, 'grow' | 'children'>): ReactElement {
  return (
    <div className="gfx-row" data-grow={grow && ''} style={grow ? { flexGrow: grow } : undefined}>
      {children}
    </div>
  )
}

/** Fills a growing section, and scrolls what does not fit. */
export function Scroll({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="gfx-scroll" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  )
}
