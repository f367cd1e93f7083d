import { createPortal } from 'react-dom'
import { useContext, type ReactElement, type ReactNode, type Ref } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useStageState } from '../../stage/viewport/owner'
import { SlotsContext } from './slots'

/** The main one or two pictures of a view: side by side in a wide box, and stacked in a tall one. */
export function Pictures({ children, ref }: { children: ReactNode; ref?: Ref<HTMLDivElement> }): ReactElement {
  return (
    <div ref={ref} className="gfx-pictures">
      {children}
    </div>
  )
}

/** Smaller pictures that explain the main one: beside it in a wide room, and else under it. A stop may do without them. */
export function Beside({ share = 0.62, children }: { share?: number; children: ReactNode }): ReactNode {
  const { hidesInset } = useContext(SlotsContext)
  return (
    !hidesInset && (
      <div className="gfx-beside" style={{ flexGrow: share }}>
        {children}
      </div>
    )
  )
}

/** The one line of live numbers that carries the figure's idea. It is spoken when it changes. */
export function Headline({ children }: { children: ReactNode }): ReactNode {
  const { headline } = useContext(SlotsContext)
  const line = (
    <div className="gfx-headline" data-announce="">
      {children}
    </div>
  )
  return headline && createPortal(line, headline)
}

/** A view's readouts and small pictures, as `<Section>`s. They show in Details, and an exercise withholds them. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  const { numbers } = useContext(SlotsContext)
  const { details } = useFrameText()
  return (
    numbers &&
    createPortal(
      <div className="gfx-aside" role="group" aria-label={details}>
        {children}
      </div>,
      numbers,
    )
  )
}

interface InsetProps {
  title: string
  corner?: `${'top' | 'bottom'}-${'left' | 'right'}`
  children: ReactNode
}

/** A small second view in the corner of `<Pictures>`. While Details is open, it stands larger above the numbers. */
export function Inset({ title, corner = 'top-right', children }: InsetProps): ReactNode {
  const { headline, inset, hidesInset } = useContext(SlotsContext)
  const isDetailed = useStageState((state) => state.details !== undefined)
  if (inset)
    return createPortal(
      <Section title={title} grow={1}>
        {children}
      </Section>,
      inset,
    )
  if (!headline || isDetailed || hidesInset) return null
  return (
    <div className={`gfx-inset gfx-${corner}`}>
      {children}
      <span>{title}</span>
    </div>
  )
}

interface SectionProps {
  title?: string
  /** Set for a section that holds a picture or scrolls: its height, in pictures. In a `<Row>`, its share of the width. */
  grow?: number
  /** @deprecated Ignored: sections stand in one column. */
  width?: number
  children: ReactNode
}

const growing = (grow?: number): object => (grow ? { 'data-grow': '', style: { '--_grow': grow } } : {})

export function Section({ title, grow, children }: SectionProps): ReactElement {
  return (
    <div className="gfx-section" {...growing(grow)}>
      {title && <div className="gfx-heading">{title}</div>}
      {children}
    </div>
  )
}

/** Sections side by side. */
export function Row({ grow, children }: Pick<SectionProps, 'grow' | 'children'>): ReactElement {
  return (
    <div className="gfx-row" {...growing(grow)}>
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
