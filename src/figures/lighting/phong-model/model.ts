import { BoxGeometry, Matrix4, Quaternion } from 'three'
import { nearestSurface, part, type Assets, type Model, type Part } from '#assets'
import { plus, rememberLast, tinted, unit, vec3, type Vec3 } from '#math'
import { isPosed, type Params } from './params'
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

const tile = new BoxGeometry(2, 0.04, 2).translate(0, -0.02, 0)

/** A posed point and normal belong to no model, so a flat tile through the point takes its place. */
function pose(onModel: { point: Vec3; normal: Vec3 }, params: Params): { subject: Part; point: Vec3; normal: Vec3 } {
  const point = params.point ?? onModel.point
  const normal = unit(params.normal ?? onModel.normal)
  const turn = new Quaternion().setFromUnitVectors(vec3([0, 1, 0]), vec3(normal))
  return { subject: part(tile, undefined, new Matrix4().compose(vec3(point), turn, vec3([1, 1, 1]))), point, normal }
}

export function model(params: Params, assets: Assets) {
  const onModel = placeProbe(assets.model!, params.point ?? params.probe)
  const { subject, point, normal } = isPosed(params) ? pose(onModel, params) : onModel
  const shares = lightsOf(params).map((light) => lightPoint(point, normal, light, params))
  const [ownAmbient, diffuse, specular] = (['ambient', 'diffuse', 'specular'] as const).map((term) =>
    shares.reduce((sum, share) => plus(sum, share[term]), [0, 0, 0] as Vec3),
  )
  const ambient = plus(tinted(params.ka, params.ambientLight), ownAmbient)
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
