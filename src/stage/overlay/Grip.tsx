import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { clamp, type Vec2 } from '../../math/tuples'
import { useStageState } from '../viewport/owner'
import type { Tone } from '../viewport/palette'
import { useProjection } from '../viewport/viewportContext'
import type { Side } from './placeLabels'
import { ARROW_KEYS, capturePointer, localPoint } from './pointer'
import { Tag } from './Tag'

export interface GripLook {
  /** The name that a screen reader speaks. */
  name: string
  /** The visible label: by default the name, and `null` for none. */
  label?: ReactNode
  tone: Tone
  side?: Side
  /** A ring, so that what lies under the handle stays visible. */
  hollow?: boolean
  /** A plain dot until it is pointed at, for a picture with many handles. */
  small?: boolean
  /** A double click, or the Delete key. */
  onRemove?(): void
}

interface GripProps extends GripLook {
  at: Vec2
  /** The size of the picture that holds the grip, which it cannot leave. */
  bounds: Vec2
  valueText: string
  /** CSS pixels per arrow key. */
  keyStep?: number
  onMove(to: Vec2): void
  /** Page Up and Page Down, in arrow-key steps. */
  onDepth?(steps: number): void
}

const DEPTH_KEYS: Record<string, number | undefined> = { PageUp: 1, PageDown: -1 }

/** A handle in CSS pixels, for pointer, touch and keyboard. It must be a direct child of its picture. */
export function Grip(props: GripProps): ReactElement | null {
  const {
    bounds,
    name,
    label = name,
    tone,
    side,
    hollow,
    small,
    valueText,
    keyStep = 8,
    onMove,
    onDepth,
    onRemove,
  } = props
  const frameText = useFrameText()
  const inside = ([x, y]: Vec2): Vec2 => [clamp(x, 0, bounds[0]), clamp(y, 0, bounds[1])]
  // A point beyond the picture keeps its handle at the edge, where it can be pulled back.
  const at = inside(props.at)
  const projection = useProjection()
  // A clicker sends the Page keys too. After a drag they are for the slides, until an arrow key shows a keyboard in use.
  const wasDragged = useRef(false)
  const grabOffset = useRef<Vec2>(undefined)
  const [hasFocus, setFocus] = useState(false)
  const isOutside = at[0] !== props.at[0] || at[1] !== props.at[1]
  const isCloseUp = useStageState((state) => Object.values(state.orbits).some(({ target }) => target))
  // A close-up leaves most of the scene out on purpose.
  if (isOutside && isCloseUp && !hasFocus) return null

  const pointerAt = (event: PointerEvent): Vec2 => localPoint(event.currentTarget.parentElement!, event)
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return
    wasDragged.current = true
    capturePointer(event.currentTarget, event.pointerId)
    const [x, y] = pointerAt(event)
    grabOffset.current = [at[0] - x, at[1] - y]
  }
  const onPointerMove = (event: PointerEvent): void => {
    if (!grabOffset.current) return
    const [x, y] = pointerAt(event)
    onMove(inside([x + grabOffset.current[0], y + grabOffset.current[1]]))
  }
  const letGo = (): void => (grabOffset.current = undefined)
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = event.shiftKey ? 4 : event.altKey ? 0.25 : 1
    const arrow = ARROW_KEYS[event.key]
    const depth = DEPTH_KEYS[event.key]
    if (arrow) wasDragged.current = false
    if (arrow) onMove(inside([at[0] + arrow[0] * steps * keyStep, at[1] + arrow[1] * steps * keyStep]))
    else if (depth && onDepth && !wasDragged.current) onDepth(depth * steps)
    else if (onRemove && ['Delete', 'Backspace'].includes(event.key)) onRemove()
    else return
    event.preventDefault()
  }

  return (
    <>
      <div
        className={hollow ? 'gfx-grip gfx-hollow' : 'gfx-grip'}
        data-tone={tone}
        data-small={small || undefined}
        data-outside={isOutside || undefined}
        style={projection.placeOf(at)}
        // Of all roles, only a slider makes screen readers hand over the arrow keys and speak the new value.
        role="slider"
        tabIndex={0}
        aria-label={name}
        aria-valuenow={Math.round((100 * at[0]) / bounds[0])}
        aria-valuetext={valueText}
        title={[frameText.handleHelp, onDepth && frameText.depthHelp, onRemove && frameText.removeHelp]
          .filter(Boolean)
          .join(' ')}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={letGo}
        onPointerCancel={letGo}
        onFocus={() => setFocus(true)}
        onBlur={() => {
          wasDragged.current = false
          setFocus(false)
        }}
        onKeyDown={onKeyDown}
        onDoubleClick={onRemove}
      />
      {label !== null && (
        <Tag at={at} tone={tone} side={side} gap={small ? 0.8 : 1.05}>
          {label}
        </Tag>
      )}
    </>
  )
}
