import { Plane, Ray, Vector3 } from 'three'
import { castRay, subject, type Assets, type Part } from '#assets'
import { divideByW, dot, vec3, type Rows, type Vec3, type Vec4 } from '#math'
import type { Params } from './params'
import { receiverParts } from './receiver'

const TINY = 1e-12
const MOST_LAYERS = 64

/** M P = (π · L) P − (π · P) L is on the line through P and L, and π · M P = 0 puts it in the plane. */
function projectionOnto(plane: Vec4, light: Vec4): Rows {
  return light.map((l, row) => plane.map((p, column) => (row === column ? dot(plane, light) : 0) - l * p + 0))
}

function outcomeOf(plane: Vec4, light: Vec4, point: Vec4, w: number) {
  if (dot(plane, light) < TINY) return 'light-in-plane'
  if (Math.abs(w) < TINY) return 'parallel'
  if (w < 0) return 'behind-light'
  return dot(plane, point) < 0 ? 'beyond-plane' : 'shadow'
}

function countHits(parts: Part[], ray: Ray): number {
  let count = 0
  for (let hit = castRay(parts, ray); hit && count < MOST_LAYERS; hit = castRay(parts, ray, hit.distance + 1e-7))
    count++
  return count
}

/** Every triangle on the light's line through a point of the plane is flattened onto that point. */
function layersAt(point: Vec3, parts: Part[], { lightType, lightPosition, keepW }: Params): number {
  const light = vec3(lightPosition)
  if (lightType === 'directional') {
    const toLight = light.normalize()
    return countHits(parts, new Ray(vec3(point).addScaledVector(toLight, 1e3), toLight.negate()))
  }
  const ahead = vec3(point).sub(light).normalize()
  return (
    countHits(parts, new Ray(light, ahead)) + (keepW ? 0 : countHits(parts, new Ray(light, ahead.clone().negate())))
  )
}

export function model(params: Params, assets: Assets) {
  const light: Vec4 = [...params.lightPosition, params.lightType === 'point' ? 1 : 0]
  // M and −M are the same projection, but only with π · L > 0 do true shadows get w > 0 and survive clipping.
  const plane = params.plane.map((value) => (dot(params.plane, light) < 0 ? 0 - value : value)) as Vec4
  const shadowMatrix = projectionOnto(plane, light)
  const point: Vec4 = [...params.probe, 1]
  const projected = shadowMatrix.map((row) => dot(row, point)) as Vec4
  const outcome = outcomeOf(plane, light, point, projected[3])
  const shadowPoint = outcome === 'parallel' || outcome === 'light-in-plane' ? null : divideByW(projected)

  const occluders = assets.children ?? [subject(assets, [-0.25, 0.85, 0], 2, 1.3)]
  const surface = new Plane(new Vector3().fromArray(plane), plane[3]).normalize()
  const layers = shadowPoint ? layersAt(shadowPoint, occluders, params) : 0
  const scene = { occluders, normal: surface.normal, ...receiverParts(surface, params.receiverSize) }
  return { ...scene, light, plane, shadowMatrix, projected, shadowPoint, outcome, layers } as const
}

export type Result = ReturnType<typeof model>
