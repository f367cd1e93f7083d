import type { ReactElement } from 'react'
import type { Point } from '../../math/vectors'
import { Tag, type TagProps } from './Tag'
import { useProjection } from '../viewport/viewportContext'

interface LabelProps extends Omit<TagProps, 'at' | 'children'>, Partial<Pick<TagProps, 'children'>> {
  at: Point
  /** Also marks the point with a dot. */
  dot?: boolean
}

/** Text, a dot or both at a point of the scene. */
export function Label({ at, dot, children, ...look }: LabelProps): ReactElement | null {
  const projection = useProjection()
  const onScreen = projection.toScreen(at)
  if (!onScreen || !projection.contains(onScreen)) return null
  return (
    <>
      {dot && <span className="gfx-mark" data-tone={look.tone} style={projection.placeOf(onScreen)} />}
      {children !== undefined && (
        <Tag at={onScreen} gap={dot ? 0.55 : undefined} {...look}>
          {children}
        </Tag>
      )}
    </>
  )
}
