import { rememberLastOn } from '#math'
import { mediaOf } from './materials'
import type { Params } from './params'
import { enclosedBy, profileAt } from './profile'
import { walkMany } from './walk'

/** Red light, and perhaps green and blue. */
const beamsOf = rememberLastOn(
  ['material', 'scatterDistance', 'thickness', 'walks', 'seed', 'showColors'],
  (params: Params) =>
    mediaOf(params)
      .slice(0, params.showColors ? 3 : 1)
      .map((medium, channel) => walkMany(medium, params.thickness, params.walks, 3 * params.seed + channel)),
)

export function model(params: Params) {
  const { scatterDistance, radius, thickness, walks } = params
  const beams = beamsOf(params)
  const { medium, counts, exits } = beams[0]
  return {
    beams,
    media: mediaOf(params),
    enclosed: enclosedBy(radius, scatterDistance),
    profile: radius > 1e-9 ? profileAt(radius, scatterDistance) : null,
    enclosedWalks: exits.length > 0 ? exits.filter((exit) => Math.abs(exit) <= radius).length / exits.length : null,
    reflected: counts.reflected / walks,
    transmitted: counts.transmitted / walks,
    absorbed: counts.absorbed / walks,
    unscattered: counts.unscattered / walks,
    meanFreePath: medium.meanFreePath,
    beerTransmittance: Math.exp(-thickness / medium.meanFreePath),
  }
}

export type Result = ReturnType<typeof model>
