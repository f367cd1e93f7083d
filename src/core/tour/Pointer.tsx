import type { ReactElement } from 'react'
import { Tag } from '../../stage/overlay/Tag'
import { useProjection } from '../../stage/viewport/viewportContext'
import { useFigureState, useStore } from '../state/useFigure'
import type { WordedStop } from './stops'
import { seenIn, useStop } from './useStop'

function Ring({ stop }: { stop: WordedStop }): ReactElement | null {
  const { definition } = useStore()
  const projection = useProjection()
  const state = useFigureState((all) => all)
  const seen = state.stop === stop.id && seenIn(definition, state)
  const point = seen && stop.pointsAt!(seen)
  const at = point && projection.toScreen(point)
  if (!at || !projection.contains(at)) return null
  return (
    <>
      <span className="gfx-ring" style={projection.placeOf(at)} />
      {stop.pointer && (
        <Tag at={at} gap={1.6} side="above-right">
          {stop.pointer}
        </Tag>
      )}
    </>
  )
}

/** In the main picture: a ring round whatever the stop points at. */
export function Pointer(): ReactElement | undefined {
  const { stop } = useStop()
  return stop?.pointsAt && <Ring stop={stop} />
}
