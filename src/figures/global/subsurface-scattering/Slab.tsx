import { memo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, cssColor, mix, rectangle, sweep, toSrgb, type Vec2, type Vec3 } from '#math'
import { Handle, Label, type Tone } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'
import type { Params } from './params'
import { perRing } from './profile'
import type { Beam, Fate } from './walk'

export const FATE_TONES: Record<Fate, Tone> = { reflected: 'reflected', transmitted: 'refracted', absorbed: 'shadow' }
const CHANNEL_TONES: Tone[] = ['x', 'y', 'z']
/** In spans: how much of the slab always shows, how far the bars go to each side, and the width of one. */
const DEPTH = 0.6
const REACH = 1.5
const BAR = 0.05

/** Half of the picture's width, in mm. It stays put over the slider's range, so that a larger d looks larger. */
const spanOf = ({ scatterDistance: d }: Params): number => (7 * d) / clamp(d, 0.25, 2)

/** Whether the picture shows the slab's far face. */
export const isThin = (params: Params): boolean => params.thickness <= DEPTH * spanOf(params)

/** The first walk is bold, so that the eye can follow one. With a `tone`, none is, and fates are not told apart. */
const Walks = memo(function Walks({ beam, span, tone }: { beam: Beam; span: number; tone?: Tone }) {
  return beam.drawn.slice(0, tone && 12).map(({ path, direction, fate }, index) => {
    const isBold = index === 0 && !tone
    const look = { tone: tone ?? FATE_TONES[fate], width: isBold ? 2.5 : 1, opacity: isBold ? 1 : tone ? 0.7 : 0.45 }
    const end = path.at(-1)!
    const leaving: Vec2 = [end[0] + 0.13 * span * direction[0], end[1] + 0.13 * span * direction[1]]
    return (
      <g key={index}>
        <Path points={fate === 'absorbed' ? path : [...path, leaving]} arrow={fate !== 'absorbed'} {...look} />
        {fate === 'absorbed' && <Dots points={[end]} tone={look.tone} />}
        {isBold && <Dots points={path.slice(1, -1)} tone={look.tone} radius={2.6} />}
      </g>
    )
  })
})

function barsOf({ exits }: Beam, span: number): number[] {
  const bars = Array<number>(Math.round((2 * REACH) / BAR)).fill(0)
  for (const exit of exits) if (Math.abs(exit) < REACH * span) bars[Math.floor((exit / span + REACH) / BAR)]++
  return bars
}

/** Over the surface: a bar counts the walks that leave under it, and the curve is the count that R(r) predicts. */
function Profiles({ span, height, hasCurve }: { span: number; height: number; hasCurve: boolean }): ReactElement[] {
  const { params, result } = useFigure<typeof definition>()
  const width = BAR * span
  const predicted = ({ exits, medium }: Beam, x: number): number =>
    (exits.length / 2) * width * perRing(Math.abs(x), medium.scatterDistance)
  const bars = result.beams.map((beam) => barsOf(beam, span))
  const perWalk = height / Math.max(8, ...bars.flat(), ...result.beams.map((beam) => predicted(beam, 0)))
  const curve = (beam: Beam, reach: number): Vec2[] =>
    sweep([-reach, reach], 160, (x) => [x, perWalk * predicted(beam, x)])
  const radius = Math.min(params.radius, REACH * span)

  return result.beams.map((beam, channel) => {
    const tone = params.showColors ? CHANNEL_TONES[channel] : undefined
    const outline = bars[channel].flatMap((count, bar): Vec2[] => {
      const left = bar * width - REACH * span
      const [a, b, c, d] = rectangle([left, left + 0.88 * width], [0, count * perWalk])
      return [a, d, c, b]
    })
    return (
      <g key={channel}>
        {hasCurve && !tone && (
          <Path points={[[-radius, 0], ...curve(beam, radius), [radius, 0]]} tone="probe" fill={0.22} width={0} />
        )}
        <Path points={outline} tone={tone ?? 'reflected'} fill={tone ? 0.22 : 0.42} width={0} />
        {hasCurve && <Path points={curve(beam, REACH * span)} tone={tone ?? 'result'} width={2.5} />}
      </g>
    )
  })
}

/** The slab cut along the beam, with the walks inside it and their exits piled on top. */
export function Slab({ main }: { main: boolean }): ReactElement {
  const { params, result, labels, stop, set, short } = useFigure<typeof definition>()
  const { radius, thickness, showColors } = params
  const span = spanOf(params)
  // Beside the model, the picture is about square. Alone, it is wide.
  const top = (main ? 0.4 : 0.66) * span
  const color = cssColor(mix(toSrgb(result.media.map(({ albedo }) => albedo) as Vec3), [1, 1, 1], 0.1))
  // The profile is that of a thick block.
  const hasCurve = stop !== 'walk' && !isThin(params)
  const hasRadius = hasCurve && stop !== 'colors'
  const across: Vec2 = [-9 * span, 9 * span]
  const bottom = -Math.min(thickness, 9 * span)
  const decimals = span < 1 ? 4 : 2
  return (
    <Diagram
      main={main}
      description={labels.section}
      x={[-span, span]}
      y={[-(main ? 1.1 * DEPTH : 1) * span, 1.15 * top]}
      padding={[0.4, 0.4, 0.4, 0.4]}
    >
      <Overlay>
        <Path points={rectangle(across, [bottom, 0])} join="loop" color={color} fill={0.28} width={0} />
        <Path points={rectangle(across, [bottom, 0])} join="loop" tone="muted" />
        <Profiles span={span} height={0.85 * top} hasCurve={hasCurve} />
        {result.beams.map((beam, channel) => (
          <Walks key={channel} beam={beam} span={span} tone={showColors ? CHANNEL_TONES[channel] : undefined} />
        ))}
        <Segment from={[0, 9 * span]} to={[0, 0]} tone="light" width={3.5} arrow />
        {hasRadius && <Segment from={[-radius, 0]} to={[radius, 0]} tone="probe" width={3.5} />}
      </Overlay>
      <Label at={[0, 1.05 * top]} tone="light" side="left">
        {labels.beam}
      </Label>
      <Label at={[-span, 0]} side="below-right">
        {labels[params.material]}
      </Label>
      {hasCurve && !showColors && (
        <Label at={[0.14 * span, 0.55 * top]} tone="result">
          2πr R(r)
        </Label>
      )}
      {hasRadius && (
        <Handle
          name={labels.radius}
          label="r"
          tone="probe"
          side="above-right"
          at={[radius, 0]}
          constraint={(ray) => ray.origin}
          decimals={decimals}
          valueText={`${short(radius)} mm`}
          onMove={([x]) => set({ radius: Math.abs(x) })}
        />
      )}
      {isThin(params) && (
        <Handle
          name={labels.thickness}
          label={`${short(thickness)} mm`}
          tone="refracted"
          side="below"
          at={[0.8 * span, -thickness]}
          constraint={(ray) => ray.origin}
          decimals={decimals}
          valueText={`${short(thickness)} mm`}
          onMove={([, y]) => set({ thickness: clamp(-y, 0.03 * span, DEPTH * span) })}
        />
      )}
    </Diagram>
  )
}
