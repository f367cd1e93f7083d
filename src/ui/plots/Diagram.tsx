import { useMemo, useRef, type ReactElement, type ReactNode } from 'react'
import { OrthographicCamera } from 'three'
import type { Vec2, Vec4 } from '../../math/tuples'
import { Projection } from '../../stage/viewport/camera'
import { localPoint } from '../../stage/overlay/pointer'
import { MainContent } from '../../stage/viewport/owner'
import { PictureBox } from '../../stage/viewport/PictureBox'
import { useLayoutSize } from '../../stage/viewport/useLayoutSize'
import { ViewportContext } from '../../stage/viewport/viewportContext'

export interface DiagramProps {
  /** What the picture shows, for a reader who cannot see it. */
  description: string
  title?: string
  /** The region that must show, with y up. */
  x: Vec2
  y: Vec2
  /** Fills the picture with the region, rather than keeping x and y to one scale. */
  stretch?: boolean
  /** Room around the region, in em: top, right, bottom, left. It may depend on the picture's width ÷ height. */
  padding?: Vec4 | ((aspect: number) => Vec4)
  /** The figure's main picture: the one that is saved. */
  main?: boolean
  onPick?(point: Vec2): void
  /** An `<Overlay>` of marks, handles and labels, all placed in the diagram's own units. */
  children: ReactNode
}

/** A flat picture made of SVG and DOM, which needs no GPU. */
export function Diagram(props: DiagramProps): ReactElement {
  const { description, title, x, y, stretch, padding = [1, 1, 1, 1], main, onPick, children } = props
  const ref = useRef<HTMLDivElement>(null)
  const size = useLayoutSize(ref)
  const around = typeof padding === 'function' ? padding(size ? size.width / size.height : 1) : padding
  const region = [...x, ...y, ...around].join()
  const context = useMemo(() => {
    if (!size) return undefined
    const [left, right, bottom, top, ...ems] = region.split(',').map(Number)
    const [above, after, below, before] = ems.map((em) => em * size.em)
    const room = [Math.max(1, size.width - before - after), Math.max(1, size.height - above - below)]
    const tight = [(right - left || 1) / room[0], (top - bottom || 1) / room[1]]
    const [unitX, unitY] = stretch ? tight : [Math.max(...tight), Math.max(...tight)]
    const x0 = (left + right) / 2 - (room[0] / 2 + before) * unitX
    const y0 = (bottom + top) / 2 - (room[1] / 2 + below) * unitY
    const camera = new OrthographicCamera(x0, x0 + size.width * unitX, y0 + size.height * unitY, y0, -1, 1)
    return { projection: new Projection(camera, size.width, size.height, size.scale) }
  }, [size, region, stretch])

  return (
    <PictureBox {...{ ref, size, main, title }}>
      <div
        className="gfx-canvas"
        role="img"
        aria-label={description}
        data-gesture={onPick && 'pick'}
        onClick={(event) => {
          const { origin } = context!.projection.rayThrough(localPoint(event.currentTarget, event))
          onPick?.([origin.x, origin.y])
        }}
      />
      {context && (
        <ViewportContext value={context}>
          {children}
          {main && <MainContent />}
        </ViewportContext>
      )}
    </PictureBox>
  )
}
