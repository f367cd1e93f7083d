import { Matrix4, Plane, Ray, Vector3 } from 'three'
import { ball, block, boundsOf, castRay, COLORS, floor, subject, type Assets, type Part } from '#assets'
import { clamp, divideByW, homogeneous, toRows, type Vec2 } from '#math'
import { lightCamera, shadowMatrixOf } from './lightCamera'
import type { Params } from './params'

/** Polygon offset's r: one step of a 24-bit buffer. It is the GPU's to choose, and some take twice this. */
const DEPTH_STEP = 2 ** -24

function sceneParts(params: Params, assets: Assets): Part[] {
  const objects = assets.children ?? [
    subject(assets, [0.05, 0, 0.05], 2.5, 1.6, -12),
    block(COLORS.teal, [-1.35, 0, 1.3], [0.16, 1.05, 0.75], 8),
    ball(COLORS.blue, [0.95, 0, -1.3], 0.42),
  ]
  return params.floor ? [...objects, floor(5.6, 4.2, assets.children)] : objects
}

/** What the depth pass writes into one texel: the nearest surface on the ray through its centre. */
function storedAt(
  [column, row]: Vec2,
  parts: Part[],
  shadowMatrix: Matrix4,
  params: Params,
): { depth: number; point?: Vector3 } {
  const { mapSize, offsetFactor, offsetUnits } = params
  const toWorld = shadowMatrix.clone().invert()
  const [onNear, onFar] = [0, 1].map((depth) =>
    new Vector3((column + 0.5) / mapSize, (row + 0.5) / mapSize, depth).applyMatrix4(toWorld),
  )
  const hit = castRay(parts, new Ray(onNear, onFar.clone().sub(onNear).normalize()), 0, onNear.distanceTo(onFar))
  if (!hit) return { depth: 1 }

  // In the map's space the triangle is still flat, and its normal gives the change of depth per texel.
  const [a, b, c] = hit.corners.map((corner) => corner.applyMatrix4(shadowMatrix))
  const { normal } = new Plane().setFromCoplanarPoints(a, b, c)
  const slope = Math.max(Math.abs(normal.x), Math.abs(normal.y)) / Math.max(Math.abs(normal.z), 1e-9) / mapSize
  const depth = hit.point.clone().applyMatrix4(shadowMatrix).z + offsetFactor * slope + offsetUnits * DEPTH_STEP
  return { depth: clamp(depth, 0, 1), point: hit.point }
}

export function model(params: Params, assets: Assets) {
  const { mapSize, filterSize, bias, probe } = params
  const parts = sceneParts(params, assets)
  const light = lightCamera(params, boundsOf(parts))
  const shadowMatrix = shadowMatrixOf(light)
  const shadowCoord = homogeneous(shadowMatrix, probe)
  const inMap = shadowCoord[3] > 1e-9 ? divideByW(shadowCoord) : undefined
  const common = { parts, light, shadowMatrix: toRows(shadowMatrix), shadowCoord, fragmentDepth: inMap?.[2] ?? null }
  if (!inMap?.every((coordinate) => coordinate >= 0 && coordinate < 1)) {
    return { ...common, texel: null, storedDepth: 1, storedPoint: undefined, lit: true, visibility: 1 }
  }

  const [s, t, fragmentDepth] = inMap
  const passes = (storedDepth: number): boolean => fragmentDepth - bias <= storedDepth
  const texel: Vec2 = [Math.floor(s * mapSize), Math.floor(t * mapSize)]
  const stored = storedAt(texel, parts, shadowMatrix, params)

  const offsets = Array.from({ length: filterSize }, (_, index) => index - Math.floor(filterSize / 2))
  const window = offsets.flatMap((dy) => offsets.map((dx) => [texel[0] + dx, texel[1] + dy]))
  const passed = window.filter((neighbour) => {
    const onMap = neighbour.map((index) => clamp(index, 0, mapSize - 1)) as Vec2
    return passes(storedAt(onMap, parts, shadowMatrix, params).depth)
  })
  const visibility = passed.length / window.length
  return {
    ...common,
    texel,
    storedDepth: stored.depth,
    storedPoint: stored.point,
    lit: passes(stored.depth),
    visibility,
  }
}

export type Result = ReturnType<typeof model>
