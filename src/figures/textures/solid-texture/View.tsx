import type { ReactElement } from 'react'
import { Ray, Vector3, type Plane } from 'three'
import { castRay, normalAt, part, radiusOf, type Part } from '#assets'
import { useFigure } from '#core'
import { acrossNormal, clamp, round, vec3, type Vec3 } from '#math'
import { alongAxis, Arrow, BUFFERS, Handle, Lines, onSphere, ProbeHandle, Viewport, type Constraint } from '#stage'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { SolidPasses } from './SolidPasses'
import { Working } from './Working'

/** Slides over what is left of the solid, the cut face included. */
const onCutSolid =
  (object: Part, plane: Plane): Constraint =>
  (ray) => {
    const isFromBeyond = plane.distanceToPoint(ray.origin) > 0
    const start = isFromBeyond ? ray.intersectPlane(plane, new Vector3()) : ray.origin
    const hit = start && castRay([object], new Ray(start, ray.direction))
    if (!hit || plane.distanceToPoint(hit.point) > 0) return undefined
    // A ray that first meets the surface from behind was already inside.
    return isFromBeyond && normalAt(hit).dot(ray.direction) > 0 ? start : hit.point
  }

function CutHandles({ radius }: { radius: number }): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  const { normal } = result.plane
  const { right, up } = acrossNormal(normal)
  const centre = result.plane.coplanarPoint(new Vector3())
  const onRim = (angle: number): Vector3 =>
    centre
      .clone()
      .addScaledVector(right, radius * Math.cos(angle))
      .addScaledVector(up, radius * Math.sin(angle))
  const foot = onRim(-0.1)
  const tip = foot.clone().addScaledVector(normal, 0.45 * radius)
  return (
    <>
      <Lines
        points={Array.from({ length: 64 }, (_, index) => onRim((index * Math.PI) / 32))}
        join="loop"
        tone="eye"
        width={1.5}
        opacity={0.6}
        hidden="gone"
      />
      <Arrow from={foot} to={tip} tone="normal" width={2.5} head={0.1 * radius} />
      <Handle
        name={labels.cut}
        tone="eye"
        side="above"
        at={onRim(2.1)}
        constraint={alongAxis(normal)}
        decimals={3}
        onMove={(to) => set({ cut: round(clamp(vec3(to).dot(normal), -2, 2), 2) })}
      />
      <Handle
        name={labels.normal}
        label="n"
        tone="normal"
        side="above"
        hollow
        at={tip}
        constraint={onSphere(foot)}
        onMove={(to) =>
          set({
            cutNormal: vec3(to)
              .sub(foot)
              .normalize()
              .toArray()
              .map((value) => round(value, 2)) as Vec3,
          })
        }
      />
    </>
  )
}

export function View(): ReactElement {
  const { result, assets, labels, step, stop, set } = useFigure<typeof definition>()
  const { geometry, fit } = assets.model!
  const { plane, point } = result
  const object = part(geometry, undefined, fit)
  const radius = radiusOf(object)
  const camera = { target: [0, 0, 0] as Vec3, distance: 3.3 * radius + 1.4, azimuth: 26, elevation: 20, aspect: 1.2 }
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={camera} upTo={step} probe={point} buffer={BUFFERS}>
          <SolidPasses object={object} />
          {!stop && <CutHandles radius={Math.max(0.85 * radius, 1.05)} />}
          {(!stop || stop === 'function') && (
            <ProbeHandle
              name={labels.probe}
              hollow
              at={point}
              constraint={onCutSolid(object, plane)}
              decimals={3}
              onMove={(to) => set({ probe: to })}
            />
          )}
        </Viewport>
      </Pictures>
      <Working />
    </>
  )
}
