import type { ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import type { Vec2 } from '../../math/tuples'
import { Handle } from '../../stage/overlay/Handle'
import { useProjection } from '../../stage/viewport/viewportContext'

/** A ring on one cell of a grid of unit pixels. An arrow key moves it by one cell. */
export function PixelProbe({
  name,
  pixel,
  onMove,
}: {
  name: string
  pixel: Vec2
  onMove(to: Vec2): void
}): ReactElement {
  const { tuple } = useFormat()
  const projection = useProjection()
  return (
    <Handle
      name={name}
      label="P"
      tone="probe"
      side="above-right"
      hollow
      at={[pixel[0] + 0.5, pixel[1] + 0.5]}
      keyStep={projection.toScreen([1, 0])![0] - projection.toScreen([0, 0])![0]}
      valueText={tuple(pixel)}
      onMove={([x, y]) => onMove([x, y])}
    />
  )
}
