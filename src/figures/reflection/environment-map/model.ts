import { Box3, Matrix4, Ray, Sphere, Vector3 } from 'three'
import { castRay, normalAt, part, type Assets } from '#assets'
import { clamp, degrees, radians, vec3, type Vec3 } from '#math'
import { FACES, lookUp, SIDES } from './lookUp'
import type { Params } from './params'

export const FRAMING = { target: [0, 0, 0] as Vec3, distance: 3.6, fovy: 48, aspect: 1 }
/** Half the room's side. */
export const ROOM = 5
export const BALL_RADIUS = 0.3

const MISSED = {
  reflected: null,
  lookup: null,
  face: null,
  coordinates: null,
  texel: null,
  error: null,
  faceIndex: undefined,
}

/** The direction, from the centre, of what a ray really meets. Only that direction holds the right texel. */
function trueDirection(ray: Ray, { nearObject, nearPosition }: Params, isRoom: boolean): Vector3 {
  const onBall = nearObject ? ray.intersectSphere(new Sphere(vec3(nearPosition), BALL_RADIUS), new Vector3()) : null
  const onWall = isRoom
    ? ray.intersectBox(new Box3().set(new Vector3(), new Vector3()).expandByScalar(ROOM), new Vector3())
    : null
  return onBall ?? onWall ?? ray.direction
}

export function model(params: Params, assets: Assets) {
  const { mapType, mapSize, direction } = params
  const object = part(assets.model!.geometry, undefined, assets.model!.fit)
  const eyeToWorld = new Matrix4()
    .makeRotationY(radians(params.azimuth))
    .multiply(new Matrix4().makeRotationX(-radians(params.elevation)))
  const eye = new Vector3(0, 0, FRAMING.distance).applyMatrix4(eyeToWorld)
  const probePoint = vec3(params.probe).applyMatrix4(eyeToWorld)
  const incident = probePoint.clone().sub(eye).normalize()
  const hit = direction ? undefined : castRay([object], new Ray(eye, incident))
  const normal = hit && normalAt(hit)
  const scene = {
    incident: incident.toArray(),
    object,
    eyeToWorld,
    probePoint,
    point: hit?.point,
    normal: normal?.toArray() ?? null,
  }
  const reflected = direction ? vec3(direction).normalize() : normal && incident.reflect(normal)
  if (!reflected) return { ...scene, ...MISSED }

  const lookup = params.space === 'eye' ? reflected.clone().transformDirection(eyeToWorld.clone().invert()) : reflected
  const { face, st } = lookUp(mapType, lookup)
  const truth = trueDirection(new Ray(hit?.point, reflected), params, !assets.texture)
  return {
    ...scene,
    reflected: reflected.toArray(),
    lookup: lookup.toArray(),
    faceIndex: face,
    face: face === undefined ? null : FACES[face].name,
    coordinates: st,
    texel: SIDES[mapType].map((side, axis) => clamp(Math.floor(st[axis] * side * mapSize), 0, side * mapSize - 1)),
    error: degrees(lookup.angleTo(truth)),
  }
}

export type Result = ReturnType<typeof model>
