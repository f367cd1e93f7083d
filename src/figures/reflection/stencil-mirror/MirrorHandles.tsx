import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { clamp, round, vec3, type Vec2, type Vec3, type Vec4 } from '#math'
import { alongAxis, Arrow, Handle, onPlane, onSphere, ProbeHandle } from '#stage'
import type { definition } from './definition'

const NORMAL_LENGTH = 0.9
const REACH = 20

/** One handle slides the mirror along its normal, and one turns the normal. */
export function MirrorHandles(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { toWorld } = result
  const { normal } = result.plane
  const [width, height] = params.mirrorSize
  const centre = new Vector3().setFromMatrixPosition(toWorld)
  const foot = new Vector3(-0.3 * width, 0.36 * height, 0).applyMatrix4(toWorld)
  const tip = foot.clone().addScaledVector(normal, NORMAL_LENGTH)

  const setPlane = (across: Vector3, through: Vector3): void =>
    set({ plane: [...across, -across.dot(through)].map((value) => round(value, 3)) as Vec4 })
  return (
    <>
      <Arrow from={foot} to={tip} tone="normal" width={2.5} hidden="shown" />
      <Handle
        name={labels.mirror}
        tone="eye"
        at={foot}
        constraint={alongAxis(normal)}
        onMove={(to) => setPlane(normal, vec3(to))}
      />
      <Handle
        name={labels.normal}
        label="n"
        tone="normal"
        side="left"
        at={tip}
        constraint={onSphere(foot)}
        onMove={(to) => setPlane(vec3(to).sub(foot).normalize(), centre)}
      />
    </>
  )
}

export function MirrorProbe(): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  const { toWorld, probePoint, plane } = result
  const moveProbe = (to: Vec3): void => {
    const { x, y } = vec3(to).applyMatrix4(toWorld.clone().invert())
    // Near its horizon, the plane runs on without end.
    set({ probe: [x, y].map((offset) => round(clamp(offset, -REACH, REACH), 2)) as Vec2 })
  }
  return (
    <ProbeHandle
      name={labels.probe}
      side="above-right"
      hollow
      at={probePoint}
      constraint={onPlane(plane.normal)}
      onMove={moveProbe}
    />
  )
}
