import type { ReactElement } from 'react'
import { Vector3, type Ray } from 'three'
import { castRay, interpolateAt, part } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, rememberLast, round, type Vec2 } from '#math'
import { Grip, Handle, useProjection } from '#stage'
import type { definition } from './definition'
import type { Params } from './params'
import type { Net } from './patch'
import { tessellate } from './tessellate'

/** The drawn triangles may be too few to stand for the surface. */
const fineParts = rememberLast((nets: Net[]) => nets.map((net) => part(tessellate(net, 10))))

/** The change that puts P where a ray meets one of the patches. */
export function probeAlong(ray: Ray, nets: Net[], { shape }: Params): Partial<Params> {
  const parts = fineParts(shape === 'teapot' ? nets : nets.slice(0, 1))
  const hit = castRay(parts, ray)
  if (!hit) return {}
  const { uv } = hit.part.geometry.attributes
  const { x, y } = interpolateAt(
    hit,
    hit.vertices.map((vertex) => new Vector3(uv.getX(vertex), uv.getY(vertex))),
  )
  const place = { uv: [x, y].map((one) => round(clamp(one, 0, 1), 2)) as Vec2 }
  return shape === 'teapot' ? { ...place, patch: parts.indexOf(hit.part) } : place
}

export function Probe(): ReactElement | undefined {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const projection = useProjection()
  const at = projection.toScreen(result.point)
  return (
    at && (
      <Grip
        name={labels.probe}
        label="P"
        tone="probe"
        side="below-left"
        at={at}
        bounds={[projection.width, projection.height]}
        valueText={`(u, v) = ${tuple(params.uv)}`}
        onMove={(to) => set(probeAlong(projection.rayThrough(to), result.nets, params))}
      />
    )
  )
}

export function NetHandles(): ReactElement[] {
  const { params, labels, set } = useFigure<typeof definition>()
  return params.points.map((point, index) => (
    <Handle
      key={index}
      name={fill(labels.control, { i: index % 4, j: index >> 2 })}
      label={null}
      tone="eye"
      small
      at={point}
      onMove={(to) => set({ points: params.points.with(index, to.map((one) => clamp(one, -1000, 1000)) as typeof to) })}
    />
  ))
}
