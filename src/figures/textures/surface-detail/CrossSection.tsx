import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { radians, type Vec2 } from '#math'
import { Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment, Text } from '#ui'
import type { definition } from './definition'
import type { Section } from './model'
import { profileAlong } from './search'

/** The height field under the view ray, which enters from the left at the origin. */
export function CrossSection({ section }: { section: Section }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { depth, technique } = params
  const { height, normal } = result
  const { entry, elevation, run, heading, search, trueShare, surface } = section
  const scale = Math.max(depth, 0.04)
  const span = Math.max(run, 1.5 * scale)
  const onRay = (share: number): Vec2 => [share * run, -share * depth]
  const far: Vec2 = [-1.5 * span, 2.5 * span]
  const profile = profileAlong(entry, heading, far, surface).map(([x, share]): Vec2 => [
    x,
    Math.max(-1, depth * (share - 1)),
  ])
  const shaded: Vec2 = [search.share * run, height ?? 0]
  const toEye: Vec2 = [-Math.cos(radians(elevation)), Math.sin(radians(elevation))]
  const isTrue = Math.abs(search.share - trueShare) < 0.04
  const tip =
    normal &&
    ([
      shaded[0] + 0.45 * scale * (normal[0] * heading[0] + normal[1] * heading[1]),
      shaded[1] + 0.45 * scale * normal[2],
    ] as Vec2)
  return (
    <Diagram
      description={labels.section}
      x={[-0.45 * span, 1.15 * span]}
      y={[-1.15 * scale, 0.55 * scale]}
      padding={[0.5, 0.5, 0.5, 0.5]}
    >
      <Overlay>
        <Path points={[...profile, [far[1], -1], [far[0], -1]]} join="loop" tone="shadow" fill={0.25} width={0} />
        <Path points={profile} tone="shadow" />
        <Path points={far.map((x): Vec2 => [x, 0])} tone="muted" dashed />
        <Text at={[1.15 * span, 0]} anchor="end" shift={[0, -0.8]}>
          {labels.polygon}
        </Text>
        <Segment from={[toEye[0] * span, toEye[1] * span]} to={[0, 0]} tone="eye" width={2} arrow />
        <Path points={[[0, 0], onRay(Math.max(trueShare, search.share, ...search.linear))]} tone="eye" />
        {technique === 'parallax' && (
          <Path points={[[0, 0], [0, -search.share * depth], onRay(search.share)]} tone="probe" dashed />
        )}
        {tip && <Path points={[onRay(search.share), shaded]} tone="result" dashed />}
        <Dots points={search.linear.map(onRay)} tone="probe" />
        <Dots points={search.binary.map(onRay)} tone="light" radius={2.5} />
        {tip && <Path points={[shaded, tip]} tone="result" width={2} arrow />}
      </Overlay>
      <Label dot at={[0, 0]} tone="probe" side="above-right">
        P
      </Label>
      {tip && (
        <Label dot at={shaded} tone="result" side="below-left">
          {labels.shaded}
        </Label>
      )}
      {!isTrue && !search.isMissed && (
        <Label dot at={onRay(trueShare)} tone="normal" side="below-right">
          {labels.trueHit}
        </Label>
      )}
    </Diagram>
  )
}
