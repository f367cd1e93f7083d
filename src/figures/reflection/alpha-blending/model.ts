import { clamp, type Vec3, type Vec4 } from '#math'
import { CENTRES, drawOrder, NAMES, RADIUS } from './layers'
import type { Params } from './params'

type Factor = Params['blendSrc']

export const premultiply = ([r, g, b, a]: Vec4): Vec4 => [r * a, g * a, b * a, a]

/** What a factor's name stands for in one channel. */
function factorIn(channel: number, name: Factor, source: Vec4, buffer: Vec4): number {
  if (name === 'ZERO' || name === 'ONE') return name === 'ONE' ? 1 : 0
  const value = (name.includes('SRC') ? source : buffer)[name.endsWith('ALPHA') ? 3 : channel]
  return name.startsWith('ONE_MINUS') ? 1 - value : value
}

/** The four arguments of glBlendFuncSeparate. */
export function blendFactors({ blendSrc, blendDst, separateAlpha }: Params): Factor[] {
  return separateAlpha ? [blendSrc, blendDst, 'ONE', 'ONE_MINUS_SRC_ALPHA'] : [blendSrc, blendDst, blendSrc, blendDst]
}

export const isOpaque = ([, , , alpha]: Vec4): boolean => alpha === 1

export function model(params: Params) {
  const { layers, depths, probe, depthTest, depthMask, clearColor } = params
  const covers = (layer: number): boolean =>
    Math.hypot(probe[0] - CENTRES[layer][0], probe[1] - CENTRES[layer][1]) < RADIUS
  const names = blendFactors(params)
  let buffer = clearColor
  let storedDepth = 1

  const draws = drawOrder(params).map((layer) => {
    const source = params.premultiplied ? premultiply(layers[layer]) : layers[layer]
    const [sourceFactor, bufferFactor] = [0, 1].map((side) =>
      source.map((_, channel) => factorIn(channel, names[channel < 3 ? side : side + 2], source, buffer)),
    )
    const fate = !covers(layer) ? 'missed' : depthTest && depths[layer] >= storedDepth ? 'hidden' : 'blended'
    if (fate === 'blended') {
      buffer = buffer.map((held, channel) =>
        clamp(source[channel] * sourceFactor[channel] + held * bufferFactor[channel], 0, 1),
      ) as Vec4
      if (depthMask || isOpaque(source)) storedDepth = depths[layer]
    }
    return { layer, source, sourceFactor, bufferFactor, fate, buffer } as const
  })

  const reference = drawOrder({ order: 'back-to-front', depths })
    .filter(covers)
    .map((layer) => premultiply(layers[layer]))
    .reduce(
      (behind, front) => front.map((value, channel) => value + (1 - front[3]) * behind[channel]) as Vec4,
      clearColor,
    )
  return {
    draws,
    color: buffer.slice(0, 3) as Vec3,
    alpha: buffer[3],
    drawOrder: draws.map(({ layer }) => NAMES[layer]),
    drawnLayers: draws.map(({ layer }) => layers[layer]),
    covering: NAMES.filter((_, layer) => covers(layer)),
    history: draws.map((one) => one.buffer),
    reference,
    matches: buffer.every((value, channel) => Math.abs(value - reference[channel]) < 0.5 / 255),
  }
}

export type Result = ReturnType<typeof model>
