import { ball, block, boundsOf, COLORS, floor, subject, type Assets, type Part } from '#assets'
import { clamp, divideByW, homogeneous, toRows, type Vec2 } from '#math'
import { lightCamera, shadowMatrixOf } from './lightCamera'
import type { Params } from './params'
import { sectionAt } from './section'
import { storedAt } from './storedDepth'

function sceneParts(params: Params, assets: Assets): Part[] {
  const objects = assets.children ?? [
    subject(assets, [0.05, 0, 0.05], 2.5, 1.6, -12),
    block(COLORS.teal, [-1.35, 0, 1.3], [0.16, 1.05, 0.75], 8),
    ball(COLORS.blue, [0.95, 0, -1.3], 0.42),
  ]
  return params.floor ? [...objects, floor(5.6, 4.2, assets.children)] : objects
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
    const nothing = { texel: null, storedPoint: undefined, taps: [], section: undefined }
    return { ...common, ...nothing, storedDepth: 1, lit: true, visibility: 1 }
  }

  const [s, t, fragmentDepth] = inMap
  const passes = (storedDepth: number): boolean => fragmentDepth - bias <= storedDepth
  const texel: Vec2 = [Math.floor(s * mapSize), Math.floor(t * mapSize)]
  const stored = storedAt(texel, parts, shadowMatrix, params)

  const offsets = Array.from({ length: filterSize }, (_, index) => index - Math.floor(filterSize / 2))
  const taps = offsets
    .flatMap((dy) => offsets.map((dx): Vec2 => [dx, dy]))
    .map((offset) => {
      const onMap = texel.map((index, axis) => clamp(index + offset[axis], 0, mapSize - 1)) as Vec2
      return { offset, passes: passes(storedAt(onMap, parts, shadowMatrix, params).depth) }
    })
  return {
    ...common,
    texel,
    storedDepth: stored.depth,
    storedPoint: stored.point,
    lit: passes(stored.depth),
    taps,
    visibility: taps.filter((tap) => tap.passes).length / taps.length,
    section: params.closeUp === 'section' ? sectionAt(texel, parts, shadowMatrix, params) : undefined,
  }
}

export type Result = ReturnType<typeof model>
