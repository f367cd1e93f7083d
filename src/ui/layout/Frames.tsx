import type { ReactElement, ReactNode } from 'react'

interface Frame {
  title: string
  picture: ReactNode
  isCurrent?: boolean
  onChoose?(): void
}

/** Small pictures of a process, in order, for `<Beside>`. Each has a title that goes to its step. */
export function Frames({ frames }: { frames: Frame[] }): ReactElement {
  return (
    <div className="gfx-frames">
      {frames.map(({ title, picture, isCurrent, onChoose }, index) => (
        <div key={index} data-current={isCurrent || undefined}>
          <div inert>{picture}</div>
          <button type="button" aria-current={isCurrent ? 'step' : undefined} disabled={!onChoose} onClick={onChoose}>
            {title}
          </button>
        </div>
      ))}
    </div>
  )
}
