import type { ReactElement } from 'react'
import { Quaternion, type Vector3 } from 'three'
import { useFigure } from '#core'
import { clamp, radians, round, sweep, vec3, type Vec3, type Vec4 } from '#math'
import { Arrow, Handle, Label, Lines, onSphere, Polygon, TurnHandle } from '#stage'
import { Dots, Overlay } from '#ui'
import type { Pose } from './blend'
import type { definition } from './definition'
import { fromAxisAngle, toAxisAngle, toEuler } from './forms'
import { PATH_STEPS } from './model'
import { NOSE, WING } from './subject'

export const ENDS = { from: 'light', to: 'result' } as const
/** How many equal steps of t the dots mark. */
export const BEATS = 10
const ORIGIN: Vec3 = [0, 0, 0]

/** As the params write a pose. */
function written(q: Quaternion): Vec4 {
  const [x, y, z, angle] = toAxisAngle(q)
  return [round(x, 4), round(y, 4), round(z, 4), round(angle, 2)]
}

const noseOf = ({ matrix }: Pose): Vector3 => vec3(NOSE).applyMatrix4(matrix)

/** The way that the nose goes, with a dot at equal steps of t, beside the way that slerp would take it. */
export function Trail(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const way = result.path.map(noseOf)
  return (
    <>
      {params.method !== 'slerp' && (
        <Lines points={sweep([0, 1], 48, result.blendBy('slerp')).map(noseOf)} join="strip" tone="muted" dashed />
      )}
      <Lines points={way} join="strip" tone="probe" width={2.5} />
      <Overlay>
        <Dots points={way.filter((_, index) => index % (PATH_STEPS / BEATS) === 0)} tone="probe" radius={3.2} />
      </Overlay>
      <Label dot at={way[0]} tone={ENDS.from}>
        {labels.from}
      </Label>
      {params.display === 'poses' && (
        <Label dot at={way.at(-1)!} tone={ENDS.to} side="left">
          {labels.to}
        </Label>
      )}
    </>
  )
}

/** The one axis and the one angle between the poses. Dragging either moves the last pose. */
export function AxisAndAngle(): ReactElement {
  const { result, labels, set, fixed } = useFigure<typeof definition>()
  const { turn, start } = result
  const [x, y, z, angle] = turn
  const axis = vec3([x, y, z])
  const nose = vec3(NOSE).applyQuaternion(start)
  const hub = nose.clone().projectOnVector(axis)
  const arc = sweep([0, radians(angle)], 48, (by) => nose.clone().applyAxisAngle(axis, by))
  const tip = axis.clone().multiplyScalar(1.4)
  const turnBy = (next: Vec4): void => set({ to: written(fromAxisAngle(next).multiply(start)) })
  return (
    <>
      <Polygon points={[hub, ...arc]} tone="result" />
      <Lines points={[nose, hub, arc.at(-1)!]} join="strip" tone="result" width={1.5} />
      <Arrow from={axis.clone().multiplyScalar(-1.25)} to={tip} tone="reflected" width={4} head={0.22} />
      <Handle
        name={labels.axis}
        tone="reflected"
        at={tip}
        constraint={onSphere(ORIGIN)}
        onMove={(to) => turnBy([...to, angle])}
      />
      <TurnHandle
        name={labels.angle}
        label={`θ = ${fixed(angle, 0)}°`}
        side="left"
        tone="result"
        at={arc.at(-1)!}
        centre={hub}
        axis={axis}
        angle={angle}
        onTurn={(to) => turnBy([x, y, z, clamp(to, 1, Math.max(180, Math.floor(angle)))])}
      />
    </>
  )
}

/** Aims the nose of the first or the last pose, and rolls it by the wing. */
export function PoseHandles({ end, noseOnly }: { end: keyof typeof ENDS; noseOnly?: boolean }): ReactElement {
  const { params, labels, set } = useFigure<typeof definition>()
  const pose = fromAxisAngle(params[end])
  const [nose, wing] = [NOSE, WING].map((point) => vec3(point).applyQuaternion(pose))
  const turnBy = (turn: Quaternion): void => set({ [end]: written(turn.multiply(pose)) })
  const roll = toEuler(pose)[2]
  return (
    <>
      <Handle
        name={`${labels[end]}: ${labels.nose}`}
        label={noseOnly ? labels[end] : null}
        side="left"
        tone={ENDS[end]}
        at={nose}
        constraint={onSphere(ORIGIN)}
        decimals={3}
        onMove={(to) => turnBy(new Quaternion().setFromUnitVectors(nose.clone().normalize(), vec3(to).normalize()))}
      />
      {!noseOnly && (
        <TurnHandle
          name={`${labels[end]}: ${labels.wing}`}
          label={null}
          small
          tone={ENDS[end]}
          at={wing}
          centre={ORIGIN}
          axis={nose}
          angle={roll}
          onTurn={(to) => turnBy(fromAxisAngle([...nose.toArray(), to - roll]))}
        />
      )}
    </>
  )
}
