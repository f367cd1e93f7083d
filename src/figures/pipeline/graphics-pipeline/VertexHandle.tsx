import type { ReactElement } from 'react'
import type { Ray } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { vec3, type Vec2, type Vec3 } from '#math'
import { Grip, useProjection } from '#stage'
import type { definition } from './definition'

/** Too short for a pointer to make, so a move this small comes from an arrow key and gives only a direction. */
const KEY_STEP = 1e-3

const indexOfLeast = (costs: number[]): number => costs.reduce((best, cost, at) => (cost < costs[best] ? at : best), 0)

/** Of vertices about equally near the ray, the one in front. Those that are not in the picture are undefined. */
export const vertexAlong = (ray: Ray, places: (Vec3 | undefined)[]): number =>
  indexOfLeast(
    places.map((at) => (at ? ray.distanceToPoint(vec3(at)) + 0.06 * ray.origin.distanceTo(vec3(at)) : Infinity)),
  )

/** V, which jumps from vertex to vertex. */
export function VertexHandle({ places }: { places: (Vec3 | undefined)[] }): ReactElement | undefined {
  const { result, labels, set } = useFigure<typeof definition>()
  const projection = useProjection()
  const { vertex } = result.trail
  const at = places[vertex] && projection.toScreen(places[vertex])
  if (!at) return undefined

  const nextTowards = ([right, down]: Vec2): number => {
    const costs = places.map((place) => {
      const [x, y] = (place && projection.toScreen(place)) ?? at
      const ahead = (x - at[0]) * right + (y - at[1]) * down
      const aside = Math.abs((x - at[0]) * down - (y - at[1]) * right)
      return ahead > 0 ? ahead + 2 * aside : Infinity
    })
    return costs.some(isFinite) ? indexOfLeast(costs) : vertex
  }
  const move = (to: Vec2): void => {
    const way: Vec2 = [to[0] - at[0], to[1] - at[1]]
    const isKey = Math.hypot(...way) < 10 * KEY_STEP
    set({ vertex: isKey ? nextTowards(way) : vertexAlong(projection.rayThrough(to), places), follow: 'vertex' })
  }
  return (
    <Grip
      name={labels.vertexHandle}
      label="V"
      tone="probe"
      side="above-left"
      hollow
      at={at}
      bounds={[projection.width, projection.height]}
      keyStep={KEY_STEP}
      valueText={fill(labels.vertexNumber, { vertex })}
      onMove={move}
    />
  )
}
