import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'
import { clamp } from '../../math/tuples'
import { useLayoutSize } from '../../stage/viewport/useLayoutSize'
import { Table } from './Table'

interface LongTableProps {
  label: string
  head: ReactNode[]
  count: number
  row(index: number): ReactNode[]
  current: number
  onPick(index: number): void
}

/** In em, as in pipeline.css. */
const ROW_HEIGHT = 1.45
/** Browsers cap an element's height, so beyond this a pixel of scrolling passes more of the table. */
const LONGEST_SCROLL = 2e6

/** A table of any length, which builds only the rows in view. The arrow keys move its current row. */
export function LongTable({ label, head, count, row, current, onPick }: LongTableProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const { height = 0, em = 14 } = useLayoutSize(ref) ?? {}
  const [scrolled, setScrolled] = useState(0)
  const shown = clamp(Math.floor(height / (ROW_HEIGHT * em)) - 1, Math.min(1, count), count)
  const lastFirst = count - shown
  const travel = Math.min(lastFirst * ROW_HEIGHT * em, LONGEST_SCROLL)
  const first = Math.min(scrolled, lastFirst)
  const rowAt = (scrollTop: number): number => clamp(Math.round((scrollTop / (travel || 1)) * lastFirst), 0, lastFirst)
  const ownScroll = useRef(-1)
  const lastShown = useRef(0)

  useLayoutEffect(() => {
    const box = ref.current!
    const top = rowAt(box.scrollTop)
    const stays = shown === lastShown.current && current >= top && current < top + shown
    lastShown.current = shown
    const wanted = stays ? top : clamp(current - (shown >> 1), 0, lastFirst)
    box.scrollTop = (wanted / (lastFirst || 1)) * travel
    ownScroll.current = box.scrollTop
    setScrolled(wanted)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- rowAt follows from the rest
  }, [current, shown, lastFirst, travel])

  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -shown, PageDown: shown, Home: -count, End: count }[event.key]
    if (!move || count === 0) return
    event.preventDefault()
    onPick(clamp(current + move, 0, count - 1))
  }
  const onScroll = (): void => {
    if (ref.current!.scrollTop === ownScroll.current) return
    ownScroll.current = -1
    setScrolled(rowAt(ref.current!.scrollTop))
  }
  return (
    <div
      ref={ref}
      className="gfx-scroll gfx-long"
      role="group"
      aria-label={label}
      tabIndex={0}
      {...{ onKeyDown, onScroll }}
    >
      <div style={{ height: height + travel }}>
        <div style={{ height }}>
          <Table
            {...{ label, head }}
            rows={Array.from({ length: shown }, (_, index) => row(first + index))}
            current={current - first}
            onPick={(index) => onPick(first + index)}
          />
        </div>
      </div>
    </div>
  )
}
