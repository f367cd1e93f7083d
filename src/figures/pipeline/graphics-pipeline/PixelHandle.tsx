import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2, Vec3 } from '#math'
import { Handle, Label, Lines, onPlane, useProjection } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import type { Pose } from './Pose'

/** More fragments than this at one pixel are not marked. */
const MOST_MARKS = 6

/** P on the screen, the outline of the triangles being followed, and the fragments that compete for P. */
export function PixelHandle({ pose, onMove }: { pose: Pose; onMove(to: Vec3): void }): ReactElement {
  const { result, labels, stop, fixed, tuple } = useFigure<typeof definition>()
  const { call, trail, pixel, rivals, shown, viewportSize } = result
  const projection = useProjection()
  const behind = (depth: number, up = 0): Vec3 => {
    const [x, y] = [pixel[0], pixel[1] + up].map((index, axis) => (2 * index + 1) / viewportSize[axis] - 1)
    return pose.place([x, y, 2 * depth - 1, 1])
  }
  const [here, above] = [0, 1].map((up): Vec2 => projection.toScreen(behind(0, up)) ?? [0, 0])
  const edges = call.kept
    .filter(trail.includes)
    .flatMap(({ corners }) => corners.flatMap((corner, index) => [corner, corners[(index + 1) % corners.length]]))
  const marked = pose.flat === 0 ? rivals.slice(-MOST_MARKS) : []
  return (
    <>
      {pose.flat === 1 && (
        <Overlay>
          <Path points={edges.map(({ clip }) => pose.onScreen(clip))} join="pairs" tone="stage" width={4.5} />
          <Path points={edges.map(({ clip }) => pose.onScreen(clip))} join="pairs" tone="probe" width={2.5} />
        </Overlay>
      )}
      {marked.length > 0 && (
        <Lines
          points={[0, Math.max(...rivals.map(({ depth }) => depth))].map((depth) => behind(depth))}
          tone="probe"
          hidden="shown"
        />
      )}
      <Handle
        name={labels.pixelHandle}
        label="P"
        tone="probe"
        side="above-left"
        hollow
        at={behind(0)}
        constraint={onPlane([0, 0, 1])}
        decimals={4}
        keyStep={Math.abs(above[1] - here[1])}
        valueText={tuple(pixel)}
        onMove={onMove}
      />
      {marked.map((fragment, index) => (
        <Label key={index} dot at={behind(fragment.depth)} tone={fragment === shown ? 'probe' : 'result'} side="above">
          {stop === 'question' || (fragment !== shown && rivals.length > 4) ? undefined : fixed(fragment.depth)}
        </Label>
      ))}
    </>
  )
}
