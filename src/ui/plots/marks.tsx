import type { ReactElement, ReactNode } from 'react'
import { clamp, type Vec2 } from '../../math/tuples'
import type { Point } from '../../math/vectors'
import type { Tone } from '../../stage/viewport/palette'
import { useProjection } from '../../stage/viewport/viewportContext'

/** Marks go in an `<Overlay>`, and take points of the picture's own space. */
interface MarkLook {
  tone?: Tone
  /** A CSS colour in place of the tone, where the colour is itself data. */
  color?: string
  /** In CSS pixels at the smallest type: by default 1.5. With 0 there is no outline. */
  width?: number
  opacity?: number
  dashed?: boolean
  /** The opacity of the inside: by default 0. */
  fill?: number
}

function paint({ tone = 'ink', color, width = 1.5, opacity, dashed, fill = 0 }: MarkLook, scale: number): object {
  return {
    'data-tone': tone,
    'data-filled': fill > 0 || undefined,
    style: color ? { stroke: color, fill: color } : undefined,
    strokeWidth: width * scale,
    strokeDasharray: dashed ? 5 * scale : undefined,
    fillOpacity: fill,
    opacity,
  }
}

/** Browsers give up on paths that reach very far. */
const pixels = (point: Vec2): string => point.map((value) => clamp(value, -1e6, 1e6).toFixed(1)).join(' ')

function arrowHead([fromX, fromY]: Vec2, [x, y]: Vec2, scale: number): string {
  const angle = Math.atan2(y - fromY, x - fromX)
  const length = Math.min(8 * scale, Math.hypot(x - fromX, y - fromY) / 2)
  const barb = (side: number): Vec2 => [x - length * Math.cos(angle + side), y - length * Math.sin(angle + side)]
  return `M${pixels(barb(0.45))}L${pixels([x, y])}L${pixels(barb(-0.45))}`
}

interface PathProps extends MarkLook {
  points: Point[]
  /** `strip` (the default) joins each point to the next, and `pairs` joins them two by two. */
  join?: 'strip' | 'loop' | 'pairs'
  /** Puts an arrow head on the last point. */
  arrow?: boolean
}

export function Path({ points, join = 'strip', arrow, ...look }: PathProps): ReactElement | null {
  const projection = useProjection()
  const onScreen = points.map((point) => projection.toScreen(point)).filter((point) => point !== undefined)
  if (onScreen.length < 2) return null
  const starts = (index: number): boolean => index === 0 || (join === 'pairs' && index % 2 === 0)
  const line = onScreen.map((point, index) => (starts(index) ? 'M' : 'L') + pixels(point)).join('')
  const ending = join === 'loop' ? 'Z' : arrow ? arrowHead(onScreen.at(-2)!, onScreen.at(-1)!, projection.scale) : ''
  return <path d={line + ending} {...paint(look, projection.scale)} />
}

/** A straight line, or with `arrow` an arrow. */
export const Segment = ({
  from,
  to,
  ...look
}: MarkLook & { from: Point; to: Point; arrow?: boolean }): ReactElement => <Path points={[from, to]} {...look} />

/** Dots with a radius in CSS pixels, all in one path. */
export function Dots({ points, radius = 3, ...look }: MarkLook & { points: Point[]; radius?: number }): ReactElement {
  const projection = useProjection()
  const r = radius * projection.scale
  const circle = `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`
  const dots = points.map((point) => projection.toScreen(point)).map((at) => (at ? `M${pixels(at)}${circle}` : ''))
  return <path d={dots.join('')} {...paint({ fill: 1, width: 0, ...look }, projection.scale)} />
}

interface TextProps extends Pick<MarkLook, 'tone' | 'color'> {
  at: Point
  anchor?: 'start' | 'middle' | 'end'
  /** In em, right and down. */
  shift?: Vec2
  bold?: boolean
  children: ReactNode
}

/** Text that stays where it is put, for ticks and cells. A `<Label>` moves out of the way instead. */
export function Text({
  at,
  anchor = 'middle',
  shift = [0, 0],
  tone = 'muted',
  color,
  bold,
  children,
}: TextProps): ReactElement | null {
  const onScreen = useProjection().toScreen(at)
  if (!onScreen) return null
  const place = { x: onScreen[0], y: onScreen[1], dx: `${shift[0]}em`, dy: `${shift[1] + 0.35}em`, textAnchor: anchor }
  return (
    <text {...place} data-tone={tone} fontWeight={bold ? 650 : undefined} style={color ? { fill: color } : undefined}>
      {children}
    </text>
  )
}
