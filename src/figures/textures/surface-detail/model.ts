import { Vector3 } from 'three'
import { nearestTriangle, type Assets, type Model } from '#assets'
import { degrees, radians, rememberLast, vec3, type Vec2, type Vec3 } from '#math'
import { fieldOf, filtered, heightAt, normalFrom, slopesAt, type Field } from './fields'
import { spotOn, wrapped, type Spot } from './frames'
import { bakeAt, moonMeshes } from './moon'
import type { Params } from './params'
import { EXACTLY, isOnPatch, meshHeight, reliefSearch, searchWithin, type ViewRay } from './search'
import { modelTurnOf } from './tiles'

/** As in curved.frag.glsl. */
const LEAST_RISE = 0.15

/** A view ray in the tangent frame. It meets the polygon at `entry`, and goes on along the unit vector `heading`. */
interface Approach {
  entry: Vec2
  heading: Vec2
  elevation: number
}

interface Search {
  share: number
  linear: number[]
  binary: number[]
  isMissed?: boolean
}

/** The height field under a view ray, which travels `run` across it on its way to the full depth. */
export interface Section extends Approach {
  run: number
  surface(st: Vec2): number
  search: Search
  trueShare: number
}

export interface Result {
  coordinates: Vec2 | null
  trueCoordinates: Vec2
  height: number | null
  slopes: Vec2 | null
  normal: Vec3 | null
  probeHeight: number
  field?: Field
  section?: Section
  /** The probe on a mesh, and where its baking ray meets the detailed one. */
  spot?: Spot
  hit?: Vector3
}

const lastField = rememberLast(fieldOf)
/** Where a cross-section puts the surface beyond the patch's edge. */
const FAR_BELOW = -1000
const NOTHING = { coordinates: null, height: null, slopes: null, normal: null }

function alongRay(params: Params, field: Field, approach: Approach): Result {
  const { technique, depth, searchSteps, refinements } = params
  const { entry, heading } = approach
  const isPatch = params.shape === 'patch'
  const exact = (st: Vec2): number => heightAt(field, st)
  const surface = technique === 'displacement' && isPatch ? meshHeight(field, params.tessellation) : exact
  const discards = technique === 'relief' && params.silhouette && isPatch

  const run = depth / Math.tan(radians(approach.elevation))
  const ray: ViewRay = (share) => [entry[0] + share * run * heading[0], entry[1] + share * run * heading[1]]
  const trueShare = reliefSearch(ray, exact, ...EXACTLY).share

  function find(): Search {
    if (technique === 'relief') return (discards ? searchWithin : reliefSearch)(ray, exact, searchSteps, refinements)
    if (technique !== 'displacement')
      return { linear: [], binary: [], share: technique === 'parallax' ? 1 - exact(entry) : 0 }
    const { share } = reliefSearch(ray, surface, ...EXACTLY)
    // A model's own vertices move, and they follow no grid that the ray could be tested against here.
    return { linear: [], binary: [], share, isMissed: !isPatch || !isOnPatch(ray(share)) }
  }
  const search = find()
  const common = {
    field,
    section: {
      ...approach,
      surface: discards ? (st: Vec2) => (isOnPatch(st) ? exact(st) : FAR_BELOW) : surface,
      run,
      search,
      trueShare,
    },
    trueCoordinates: ray(trueShare),
    probeHeight: depth * (exact(entry) - 1),
  }
  if (search.isMissed) return { ...common, ...NOTHING }

  const [s, t] = ray(search.share)
  const slopes = [0, 1].map((axis) => filtered([s, t], (...texel) => slopesAt(field, depth, ...texel)[axis])) as Vec2
  // A normal map is normalised before it is filtered, which differs a little at a crease.
  const stored = [0, 1, 2].map((axis) =>
    filtered([s, t], (...texel) => normalFrom(slopesAt(field, depth, ...texel))[axis]),
  )
  const normal: Vec3 =
    technique === 'color'
      ? [0, 0, 1]
      : technique === 'bump'
        ? normalFrom(slopes)
        : new Vector3(...stored).normalize().toArray()
  return { ...common, coordinates: [s, t], height: depth * (surface([s, t]) - 1), slopes, normal }
}

/** In the tangent frame of one of its points, a model is a flat patch that is seen from some direction. */
function onModel(params: Params, field: Field, mesh: Model): Result {
  const { geometry, tiles } = wrapped(mesh)
  const { triangle, weights } = nearestTriangle(geometry, vec3(params.point).applyMatrix4(mesh.fit.clone().invert()))
  const spot = spotOn(geometry, triangle, weights)
  const toEye = new Vector3(0, 0, 1).transformDirection(modelTurnOf(params).multiply(spot.frame).transpose())
  const across = Math.hypot(toEye.x, toEye.y)
  const approach: Approach = {
    entry: [spot.st[0] * tiles[0], spot.st[1] * tiles[1]],
    heading: across > 0 ? [-toEye.x / across, -toEye.y / across] : [0, 1],
    elevation: degrees(Math.atan2(Math.max(toEye.z, LEAST_RISE), across)),
  }
  return { ...alongRay(params, field, approach), spot }
}

function baked({ point, cage }: Params): Result {
  const { simple, detailed } = moonMeshes()
  const { triangle, weights } = nearestTriangle(simple, vec3(point))
  const spot = spotOn(simple, triangle, weights)
  const { hit, height, normal = [0, 0, 1] as Vec3 } = bakeAt(spot, detailed, cage) ?? {}
  return {
    ...{ spot, hit, normal, coordinates: spot.st, trueCoordinates: spot.st },
    height: height ?? null,
    probeHeight: height ?? 0,
    slopes: [0 - normal[0] / normal[2], 0 - normal[1] / normal[2]],
  }
}

export function model(params: Params, assets: Assets): Result {
  if (params.shape === 'baked') return baked(params)
  const field = lastField(params.field, assets.texture)
  if (params.shape === 'model') return onModel(params, field, assets.model!)
  const heading: Vec2 = [-Math.sin(radians(params.azimuth)), Math.cos(radians(params.azimuth))]
  return alongRay(params, field, { entry: params.probe, heading, elevation: params.elevation })
}
