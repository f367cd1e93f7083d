import type { ComponentProps, ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import { clamp, type Vec2 } from '../../math/tuples'
import { Handle } from '../../stage/overlay/Handle'
import { Viewport, type ViewportProps } from '../../stage/viewport/Viewport'
import { useProjection } from '../../stage/viewport/viewportContext'

interface PixelImageProps extends Pick<ViewportProps, 'description' | 'title' | 'children'> {
  size: Vec2
  /** From the bottom left. */
  pixel: Vec2
  /** The handle's name. */
  name: string
  /** Pixels are chosen in squares of this side: by default 1. */
  cellSize?: number
  /** For a stop of a tour that is about the whole image: no pixel is marked, and none can be chosen. */
  hidesPixel?: boolean
  onChoose(pixel: Vec2): void
}

/** An arrow key moves by whole cells, however large they are shown: one, or as many as fit in 4 CSS pixels. */
function CellHandle({ columns, ...handle }: ComponentProps<typeof Handle> & { columns: number }): ReactElement {
  const cell = useProjection().width / columns
  return <Handle {...handle} keyStep={cell * Math.max(1, Math.floor(4 / cell))} />
}

/** A figure's main picture, of a fixed size, with one pixel chosen by a click, a drag or the keys. */
export function PixelImage({
  size,
  pixel,
  name,
  cellSize = 1,
  hidesPixel,
  onChoose,
  children,
  ...picture
}: PixelImageProps): ReactElement {
  const { tuple } = useFormat()
  const choose = (ndc: number[]): void =>
    onChoose(size.map((side, axis) => clamp(Math.floor(((ndc[axis] + 1) / 2) * side), 0, side - 1)) as Vec2)
  const centre = size.map(
    (side, axis) => ((Math.floor(pixel[axis] / cellSize) + 0.5) * cellSize * 2) / side - 1,
  ) as Vec2
  return (
    <Viewport
      main
      {...picture}
      rows={size[1]}
      aspect={size[0] / size[1]}
      onPick={hidesPixel ? undefined : ({ origin }) => choose(origin.toArray())}
    >
      {!hidesPixel && (
        <CellHandle
          name={name}
          tone="probe"
          side="below-left"
          hollow
          at={centre}
          decimals={5}
          columns={size[0] / cellSize}
          valueText={tuple(pixel)}
          onMove={choose}
        />
      )}
      {children}
    </Viewport>
  )
}
