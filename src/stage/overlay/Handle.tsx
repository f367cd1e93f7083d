import type { ReactElement } from 'react'
import { PerspectiveCamera, Plane, Vector3, type Ray } from 'three'
import { castRay } from '../../assets/models/parts'
import type { Part } from '../../assets/types'
import { useFormat } from '../../i18n/useLanguage'
import { round, type Vec2, type Vec3 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import { Grip, type GripLook } from './Grip'
import { useProjection } from '../viewport/viewportContext'

/** Where a handle goes when the pointer's ray is `ray`; nothing if it should stay. */
export type Constraint = (ray: Ray, from: Vector3) => Vector3 | null | undefined

export const onPlane =
  (normal: Point): Constraint =>
  (ray, from) =>
    ray.intersectPlane(new Plane().setFromNormalAndCoplanarPoint(vec3(normal).normalize(), from), new Vector3())

export const alongAxis =
  (axis: Point): Constraint =>
  (ray, from) => {
    const reach = vec3(axis).setLength(2 * ray.origin.distanceTo(from))
    const nearest = new Vector3()
    ray.distanceSqToSegment(from.clone().sub(reach), from.clone().add(reach), undefined, nearest)
    return nearest
  }

/** Past the sphere's outline, the handle follows the outline. */
export const onSphere =
  (centre: Point): Constraint =>
  (ray, from) => {
    const middle = vec3(centre)
    const radius = from.distanceTo(middle)
    const nearest = ray.closestPointToPoint(middle, new Vector3())
    const halfChord = Math.sqrt(Math.max(0, radius ** 2 - nearest.distanceToSquared(middle)))
    const isOnFarSide = from.clone().sub(middle).dot(ray.direction) > 0
    nearest.addScaledVector(ray.direction, isOnFarSide ? halfChord : -halfChord)
    return nearest.sub(middle).setLength(radius).add(middle)
  }

/** Slides over whichever of the parts is under the pointer. */
export const onSurface =
  (parts: Part[]): Constraint =>
  (ray) =>
    castRay(parts, ray)?.point

interface HandleProps extends GripLook {
  at: Point
  /** By default the handle moves parallel to the screen, and Page Up and Page Down move it in depth. */
  constraint?: Constraint
  /** Positions are rounded to this many decimals: by default 2. */
  decimals?: number
  /** What a screen reader speaks: by default the position. */
  valueText?: string
  keyStep?: number
  onMove(to: Vec3): void
}

/** A point of the scene that the reader can drag. */
export function Handle({ at, constraint, decimals = 2, valueText, onMove, ...look }: HandleProps): ReactElement | null {
  const { tuple } = useFormat()
  const projection = useProjection()
  const point = vec3(at)
  const onScreen = projection.toScreen(point)
  if (!onScreen) return null

  const moveTo = (to: Vector3 | null | undefined): void => {
    if (to) onMove(to.toArray().map((value) => round(value, decimals)) as Vec3)
  }
  const follow = constraint ?? onPlane(projection.camera.getWorldDirection(new Vector3()))
  const moveInDepth = (steps: number): void => {
    const { origin, direction } = projection.rayThrough(onScreen)
    moveTo(point.clone().addScaledVector(direction, 0.015 * steps * origin.distanceTo(point)))
  }
  return (
    <Grip
      {...look}
      at={onScreen}
      bounds={[projection.width, projection.height]}
      valueText={valueText ?? tuple(point.toArray())}
      onMove={(to: Vec2) => moveTo(follow(projection.rayThrough(to), point))}
      onDepth={constraint || !(projection.camera instanceof PerspectiveCamera) ? undefined : moveInDepth}
    />
  )
}

/** The handle of the point whose numbers a figure reports. It is P in every figure. */
export function ProbeHandle(props: Omit<HandleProps, 'label' | 'tone'>): ReactElement {
  return <Handle {...props} label="P" tone="probe" />
}
