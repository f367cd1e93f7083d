import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, type Vec2 } from '#math'
import { Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Player } from '#ui'
import type { definition } from './definition'

/** Clockwise from the top, so that a spoke's height is the cosine that is sampled. */
const at = (turns: number, radius: number): Vec2 => [
  radius * Math.sin(2 * Math.PI * turns),
  radius * Math.cos(2 * Math.PI * turns),
]

const RIM = Array.from({ length: 64 }, (_, index) => at(index / 64, 1))

const arc = (from: number, by: number, radius: number, growth = 0): Vec2[] => {
  // Few enough pieces that the last has room for an arrow head.
  const pieces = Math.max(1, Math.round(Math.abs(by) * 22 * radius))
  return Array.from({ length: pieces + 1 }, (_, index) =>
    at(from + (by * index) / pieces, radius + (growth * index) / pieces),
  )
}

/** The key's arrows stand over their words. */
const keyAt = (y: number): Vec2[] => [
  [1.55, y],
  [1.9, y],
]

/** A filmed wheel whose spokes pass at the signal's frequency: this frame, and faintly the one before. */
export function Wheel({ main }: { main?: boolean }): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { spokes, sampleRate, frame } = params
  const contrast = result.spokeContrast
  const perFrame = params.frequency / spokes / sampleRate
  const now = (params.phase / 360 / spokes + frame * perFrame) % 1
  const before = now - (perFrame % 1)
  const spokesAt = (turns: number): Vec2[] =>
    Array.from({ length: spokes }, (_, spoke): Vec2[] => [[0, 0], at(turns + spoke / spokes, 1)]).flat()
  return (
    <Diagram main={main} description={labels.wheel} x={[-1.4, 1.4]} y={[-1.4, 1.4]} padding={[0, 5, 0, main ? 0 : 5]}>
      <Overlay>
        <Path points={RIM} join="loop" width={4} fill={0.25 * (1 - contrast)} />
        <Path points={spokesAt(before)} join="pairs" width={3} opacity={0.2 * contrast} />
        <Path points={spokesAt(now)} join="pairs" width={3} opacity={contrast} />
        <Dots points={[[0, 0]]} radius={6} />
        <Path
          points={arc(before, clamp(perFrame, 0, 4), 1.2, perFrame > 0.95 ? 0.18 : 0)}
          tone="muted"
          width={2}
          arrow
        />
        {contrast > 0 && (
          <Path points={arc(before, result.apparentTurns / sampleRate, 0.72)} tone="result" width={3} arrow />
        )}
        <Path points={keyAt(1.1)} tone="muted" width={2} arrow />
        <Path points={keyAt(0.4)} tone="result" width={3} arrow />
      </Overlay>
      <Label at={[1.45, 0.85]} tone="muted">
        {labels.trueTurn}
      </Label>
      <Label at={[1.45, 0.15]} tone="result">
        {labels.apparentTurn}
      </Label>
      <Player label={labels.film} at={frame} last={60} onChange={(next) => set({ frame: next })} />
    </Diagram>
  )
}
