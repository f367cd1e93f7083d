import { nearestSurface, part, type Assets, type Model } from '#assets'
import { plus, rememberLast, tinted, vec3, type Vec3 } from '#math'
import type { Params } from './params'
import { lightPoint, lightsOf } from './phong'

/** A probe this near the mesh is taken as typed: a round point of the sphere lies just off its facets. */
const ON_SURFACE = 0.01

const placeProbe = rememberLast(({ geometry, fit }: Model, probe: Vec3) => {
  const subject = part(geometry, undefined, fit)
  const { point, normal } = nearestSurface(subject, vec3(probe))
  return {
    subject,
    point: point.distanceTo(vec3(probe)) < ON_SURFACE ? probe : point.toArray(),
    normal: normal.toArray(),
  }
})

export function model(params: Params, assets: Assets) {
  const { subject, point, normal } = placeProbe(assets.model!, params.probe)
  const shares = lightsOf(params).map((light) => lightPoint(point, normal, light, params))
  const ambient = tinted(params.ka, params.ambientLight)
  const [diffuse, specular] = (['diffuse', 'specular'] as const).map((term) =>
    shares.reduce((sum, share) => plus(sum, share[term]), [0, 0, 0] as Vec3),
  )
  return {
    ...shares[0],
    subject,
    point,
    normal,
    ambient,
    diffuse,
    specular,
    color: plus(plus(ambient, diffuse), specular),
  }
}

export type Result = ReturnType<typeof model>
