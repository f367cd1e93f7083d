import type { ReactElement } from 'react'
import type { Matrix4, Vector3 } from 'three'
import { useFigure } from '#core'
import { clamp, round, sweep, vec3, type Vec2, type Vec3 } from '#math'
import { Grip, Lines, TurnHandle, useProjection } from '#stage'
import type { definition } from './definition'
import { ELBOW, placeOfWeight, restPoint, WRIST } from './limb'
import { FINGERTIPS, THUMB } from './LimbPass'
import type { Params } from './params'
import { SKINS } from './skin'

const moved = (point: Vec3, matrix: Matrix4): Vector3 => vec3(point).applyMatrix4(matrix)

/** The bones, seen through the skin. */
export function Skeleton(): ReactElement {
  const { bones } = useFigure<typeof definition>().result
  const outlines = bones.map(({ matrix }, index) => {
    const [head, tail] = [0, ELBOW, WRIST].slice(index)
    const kite: Vec3[] = [
      [head, 0, 0],
      [head + 0.35, 0.13, 0],
      [tail, 0, 0],
      [head + 0.35, -0.13, 0],
    ]
    return kite.map((point) => moved(point, matrix))
  })
  return (
    <>
      {outlines.map((points, index) => (
        <Lines key={index} points={points} join="loop" tone="stage" width={2.5} hidden="shown" />
      ))}
    </>
  )
}

/** The probed ring. Where a twist pinches it, a dashed one about the same centre has its size at rest. */
export function Ring({ method }: Pick<Params, 'method'>): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const x = placeOfWeight(params.weight, params.blendWidth)
  const ring = sweep([0, 2 * Math.PI], 48, (around) => restPoint(x, around, result.amounts))
  const [skin, rigid] = [method, 'dual-quaternion' as const].map((one) => SKINS[one](result.bones, params.weight))
  const drift = moved([x, 0, 0], skin).sub(moved([x, 0, 0], rigid))
  return (
    <>
      {method === 'linear' && params.t * params.twist !== 0 && (
        <Lines
          points={ring.map((point) => moved(point, rigid).add(drift))}
          join="strip"
          width={1.5}
          dashed
          hidden="gone"
        />
      )}
      <Lines points={ring.map((point) => moved(point, skin))} join="strip" tone="result" width={3.5} />
    </>
  )
}

/** Slides P along the limb, from ring to ring. */
export function Probe(): ReactElement | undefined {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const projection = useProjection()
  function slideTo([x, y]: Vec2): void {
    const choices = sweep([0, 1], 100, (weight) => {
      const atRest = restPoint(placeOfWeight(weight, params.blendWidth), 0, result.amounts)
      const seen = projection.toScreen(moved(atRest, SKINS[params.method](result.bones, weight)))
      return { weight, gap: seen ? Math.hypot(seen[0] - x, seen[1] - y) : Infinity }
    })
    set({ weight: round(choices.reduce((best, next) => (next.gap < best.gap ? next : best)).weight, 2) })
  }
  const at = projection.toScreen(result.point)
  return (
    at && (
      <Grip
        name={labels.probe}
        label="P"
        tone="result"
        small
        side="below-right"
        at={at}
        bounds={[projection.width, projection.height]}
        valueText={`w = ${fixed(params.weight)}`}
        onMove={slideTo}
      />
    )
  )
}

/** The fingers bend the elbow, and the thumb twists the forearm. The pose on show becomes the timeline's end. */
export function PoseHandles({ withTwist }: { withTwist: boolean }): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { matrix } = result.bones[1]
  const [bend, twist] = [params.bend, params.twist].map((angle) => params.t * angle)
  const pose = (change: Partial<Params>): void => set({ bend: round(bend, 1), twist: round(twist, 1), t: 1, ...change })
  const elbow: Vec3 = [ELBOW, 0, 0]
  return (
    <>
      <TurnHandle
        name={labels.bend}
        side={bend < 30 ? 'above' : 'right'}
        tone="refracted"
        at={moved(FINGERTIPS, matrix)}
        centre={elbow}
        axis={[0, 0, 1]}
        angle={bend}
        onTurn={(to) => pose({ bend: clamp(to, -180, 180) })}
      />
      {withTwist && (
        <TurnHandle
          name={labels.twist}
          tone="refracted"
          side="left"
          small
          at={moved(THUMB, matrix)}
          centre={elbow}
          axis={vec3([1, 0, 0]).transformDirection(matrix)}
          angle={twist}
          onTurn={(to) => pose({ twist: clamp(to, -180, 180) })}
        />
      )}
    </>
  )
}
