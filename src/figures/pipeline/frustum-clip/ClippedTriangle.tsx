import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { CLIP_PLANES, clipPolygon, dot, mix, type Vec4 } from '#math'
import { Label, Lines, Polygon, useStageState } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import type { Drawing } from './drawing'
import { isOn, isPlane, PLANES, type PlaneName } from './planes'

/** The triangle, what is left of it at this step, and each cut so far with the test that made it. */
export function ClippedTriangle({ drawing }: { drawing: Drawing }): ReactElement {
  const { result, step, stepIndex, stop } = useFigure<typeof definition>()
  const { stages, clipVertices } = result
  // Their letters serve the table of corners.
  const namesCorners = useStageState((state) => state.details === 'numbers') || isPlane(step)
  // The tour begins with the whole triangle.
  const cutsMade = stop === 'frustum' || stop === 'warp' ? 0 : stepIndex
  const corners = result.trivial === 'reject' ? [] : stages[Math.min(cutsMade, 6)]
  const clips = corners.map(({ clip }) => clip)
  const kept = drawing.outline(clips)
  const whole = drawing.outline(drawing.morph < 1 ? clipVertices : stages[0].map(({ clip }) => clip))

  const plane = isPlane(step) ? step : undefined
  const outside = (clip: Vec4): number => -dot(CLIP_PLANES[plane!], clip)
  const removed = plane
    ? drawing.outline(
        clipPolygon(
          stages[stepIndex - 1].map(({ clip }) => clip),
          outside,
          mix,
        ),
      )
    : []
  const cuts = (Object.keys(PLANES) as PlaneName[])
    .slice(0, cutsMade)
    .map((name) => ({ name, ends: clips.filter((clip) => isOn(name, clip)).map((clip) => drawing.pointOf(clip)!) }))
    .filter(({ ends }) => ends.length === 2 && ends.every(Boolean))
  return (
    <>
      {plane && <Polygon points={drawing.face(plane)} tone="light" opacity={0.2} />}
      {plane && <Lines points={drawing.face(plane)} join="loop" tone="light" width={2} />}
      <Polygon points={whole} tone="probe" opacity={0.08} />
      <Lines points={whole} join="loop" tone="probe" width={1.5} dashed />
      <Polygon points={removed} tone="ink" opacity={0.3} />
      <Polygon points={kept} tone="result" opacity={0.4} />
      <Lines points={kept} join="loop" tone="result" width={2.5} />
      {step === 'fan' && (
        <Lines points={kept.slice(2, -1).flatMap((corner) => [kept[0], corner])} tone="result" width={1.5} />
      )}
      <Overlay>
        <Path points={cuts.flatMap(({ ends }) => ends)} join="pairs" tone="light" width={5} />
      </Overlay>
      {cuts.map(({ name, ends }) => (
        <Label key={name} at={mix(ends[0], ends[1], 0.5)} tone="light" side="above-left">
          {PLANES[name].test}
        </Label>
      ))}
      {corners.map(({ name, clip, cut }) => {
        const at = cut && drawing.pointOf(clip)
        return (
          at && (
            <Label key={name} dot at={at} tone="result">
              {namesCorners ? name : undefined}
            </Label>
          )
        )
      })}
    </>
  )
}
