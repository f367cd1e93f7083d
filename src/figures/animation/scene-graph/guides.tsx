import { Fragment, type ReactElement } from 'react'
import { useFigure } from '#core'
import { arcAround, radians, sweep, type Vec2 } from '#math'
import { Arrow, Label, Lines, Polygon } from '#stage'
import { toneOf } from './armParts'
import type { definition } from './definition'
import { ccdJoint, jacobianOf, jointsOf, sumOf } from './kinematics'

const circle = (radius: number): Vec2[] =>
  sweep([0, 2 * Math.PI], 96, (at) => [radius * Math.cos(at), radius * Math.sin(at)])

/** Each angle, from the line that its parent points along. */
export function JointAngles(): ReactElement[] {
  const { result, fixed } = useFigure<typeof definition>()
  const { joints, jointAngles, size, lengths } = result
  return jointAngles.map((angle, index) => {
    const heading = sumOf(jointAngles.slice(0, index))
    const radius = Math.min(0.17 * size, 0.6 * lengths[index])
    const arc = arcAround(joints[index], radius, [radians(heading), radians(heading + (angle % 360))])
    const tone = toneOf({ kind: 'link', index })
    const [beyond] = arcAround(joints[index], 1.45 * radius, [radians(heading), 0])
    return (
      <Fragment key={index}>
        <Polygon points={[joints[index], ...arc]} tone={tone} opacity={0.2} />
        <Lines points={arc} join="strip" tone={tone} hidden="gone" />
        <Lines points={[joints[index], beyond]} tone="muted" width={1.5} dashed hidden="gone" />
        {lengths.length <= 4 && (
          <Label at={arc[arc.length >> 1]} tone={tone} side="above-right">
            {fixed(angle, 0)}°
          </Label>
        )}
      </Fragment>
    )
  })
}

/** What the hand can reach, the way that it has come, and what the solver looks at for its next step. */
export function SolverGuides({ target }: { target: Vec2 }): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { reach, joints, tip, poses, stepsTaken, lengths, size } = result
  const trail = poses.slice(0, stepsTaken + 1).map((pose) => jointsOf(lengths, pose).at(-1)!)
  const hasNextStep = stepsTaken < poses.length - 1
  const pivot = ccdJoint(stepsTaken, lengths.length)
  return (
    <>
      {reach.map((radius, edge) => (
        <Lines key={edge} points={circle(radius)} join="strip" tone="muted" width={1.5} dashed hidden="gone" />
      ))}
      {params.method === 'formula' && <Lines points={[joints[0], target]} width={1.5} hidden="gone" />}
      <Lines points={trail} join="strip" tone="probe" width={2.5} hidden="shown" />
      <Lines points={[tip, target]} tone="result" width={2.5} hidden="shown" />
      {hasNextStep && params.method === 'ccd' && (
        <Lines points={[tip, joints[pivot], target]} join="strip" dashed hidden="shown" />
      )}
      {hasNextStep &&
        params.method === 'jacobian' &&
        jacobianOf(joints).map(([x, y], index) => (
          <Arrow
            key={index}
            from={tip}
            to={[tip[0] + 0.35 * x, tip[1] + 0.35 * y]}
            tone={toneOf({ kind: 'link', index })}
            width={3}
            head={0.045 * size}
            hidden="shown"
          />
        ))}
      {result.distance! > 0.02 * size && <Label dot at={tip} tone="probe" />}
    </>
  )
}
