import { Vector3 } from 'three'
import type { Assets } from '#assets'
import { radians, rememberLast, type Vec2, type Vec3 } from '#math'
import { fieldOf, filtered, heightAt, normalFrom, slopesAt } from './fields'
import type { Params } from './params'
import { EXACTLY, isOnPatch, meshHeight, reliefSearch, type ViewRay } from './search'

const lastField = rememberLast(fieldOf)
const NO_SEARCH = { linear: [] as number[], binary: [] as number[] }

export function model(params: Params, assets: Assets) {
  const { technique, depth, probe } = params
  const field = lastField(params.field, assets.texture)
  const exact = (st: Vec2): number => heightAt(field, st)
  const surface = technique === 'displacement' ? meshHeight(field, params.tessellation) : exact

  // The ray goes away from the eye, and travels `run` across the patch on its way to the full depth.
  const heading: Vec2 = [-Math.sin(radians(params.azimuth)), Math.cos(radians(params.azimuth))]
  const run = depth / Math.tan(radians(params.elevation))
  const ray: ViewRay = (share) => [probe[0] + share * run * heading[0], probe[1] + share * run * heading[1]]
  const trueShare = reliefSearch(ray, exact, ...EXACTLY).share

  const search =
    technique === 'relief'
      ? reliefSearch(ray, exact, params.searchSteps, params.refinements)
      : {
          ...NO_SEARCH,
          share:
            technique === 'displacement'
              ? reliefSearch(ray, surface, ...EXACTLY).share
              : technique === 'parallax'
                ? 1 - exact(probe)
                : 0,
        }
  const common = { field, surface, heading, run, search, trueShare, trueCoordinates: ray(trueShare) }
  const [s, t] = ray(search.share)
  if (technique === 'displacement' && !isOnPatch([s, t]))
    return { ...common, coordinates: null, height: null, slopes: null, normal: null }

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
  return { ...common, coordinates: [s, t] as Vec2, height: depth * (surface([s, t]) - 1), slopes, normal }
}

export type Result = ReturnType<typeof model>
