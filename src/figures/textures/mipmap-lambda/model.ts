import { Vector2 } from 'three'
import { scaledSize, type Assets } from '#assets'
import type { Vec2, Vec4 } from '#math'
import { levelOfDetail, topLevelOf } from './levelOfDetail'
import type { Params } from './params'
import { mappingAt, placeModel } from './scene'

/** Where in the texture a posed mapping puts the probe. */
const POSED_UV: Vec2 = [0.375, 0.375]

const MISSED = {
  uv: undefined,
  derivatives: null,
  rho: null,
  lambda: null,
  samples: 1,
  levels: [] as number[],
  blend: 0,
}

export function model(params: Params, assets: Assets) {
  const size = params.textureSides ?? scaledSize(assets.texture!, params.textureSize)
  const topLevel = topLevelOf(size)
  const { surface, tiles } = placeModel(assets.model!, params)

  const pixelSide = 2 / params.resolution
  const [x, y] = params.probe
  const pixelCentre: Vec2 = [
    (Math.floor(x / pixelSide) + 0.5) * pixelSide,
    (Math.floor((y + 1) / pixelSide) + 0.5) * pixelSide - 1,
  ]
  // Each side halves by itself, rounding down, and stays at 1 once it is there.
  const levelSizes = Array.from({ length: topLevel + 1 }, (_, level) => size.map((side) => Math.max(1, side >> level)))
  const texelCount = levelSizes.reduce((sum, [width, height]) => sum + width * height, 0)
  const storageRatio = texelCount / (size[0] * size[1])
  const scene = {
    levelSizes,
    texelCount,
    storageRatio,
    levelCount: topLevel + 1,
    size,
    topLevel,
    surface,
    tiles,
    pixelCentre,
  }
  const read = (uv: Vec2, derivatives: Vec4) => ({
    ...scene,
    uv,
    derivatives,
    ...levelOfDetail(derivatives, params, topLevel),
  })
  if (params.derivatives) return read(POSED_UV, params.derivatives)

  const mapping = mappingAt(surface, pixelCentre)
  if (!mapping) return { ...scene, ...MISSED }
  const toTexelsPerPixel = new Vector2(...size).multiplyScalar(tiles * pixelSide)
  const [perX, perY] = [mapping.perX, mapping.perY].map((change) => change.multiply(toTexelsPerPixel).toArray())
  return read(mapping.uv.multiplyScalar(tiles).toArray(), [...perX, ...perY])
}

export type Result = ReturnType<typeof model>
