import type { ReactElement } from 'react'
import { Tag } from '../../stage/overlay/Tag'
import { useProjection } from '../../stage/viewport/viewportContext'
import { Overlay } from './Overlay'

/** A line down the middle of a picture, with a name for each half. */
export function Split({ left, right }: { left: string; right: string }): ReactElement {
  const { width, height } = useProjection()
  return (
    <>
      <Overlay>
        <path d={`M${width / 2} 0V${height}`} data-tone="probe" />
      </Overlay>
      <Tag at={[width / 2, height * 0.08]} side="left">
        {left}
      </Tag>
      <Tag at={[width / 2, height * 0.08]}>{right}</Tag>
    </>
  )
}
