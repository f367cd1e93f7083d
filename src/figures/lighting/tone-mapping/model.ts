import { luminance, scaled, type Vec2, type Vec3 } from '#math'
import { hdrImage, radianceAt } from './image'
import { SIZE, type Params } from './params'

/** Each maps one channel from [0, ∞) to [0, 1]. The filmic one is Narkowicz's fit to the ACES curve. */
export const CURVES: Record<Params['operator'], (x: number) => number> = {
  clamp: (x) => Math.min(x, 1),
  reinhard: (x) => x / (1 + x),
  filmic(linear) {
    const x = 0.6 * linear
    return Math.min((x * (2.51 * x + 0.03)) / (x * (2.43 * x + 0.59) + 0.14), 1)
  },
}

const MIDDLE_GREY = 0.18
/** The eye comes in from daylight of this luminance, and closes 63% of the gap, in stops, in each time constant. */
const DAYLIGHT = 8
const TIME_CONSTANT = 1

export function model({ operator, exposure, gamma, adaptation, elapsed, compare, pixel: typed }: Params) {
  const { stops, samples } = hdrImage()
  const pixel: Vec2 = [typed[0], Math.min(typed[1], SIZE[1] - 1)]
  const radiance = radianceAt(pixel)
  const averageLuminance = 2 ** (stops.reduce((sum, value) => sum + value) / stops.length)

  const target = adaptation === 'probe' ? luminance(radiance) : averageLuminance
  const adapted = target * (DAYLIGHT / target) ** Math.exp(-elapsed / TIME_CONSTANT)
  const scale = 2 ** exposure * (adaptation === 'none' ? 1 : MIDDLE_GREY / adapted)

  const probed = compare && pixel[0] < SIZE[0] / 2 ? 'clamp' : operator
  const exposed = scaled(radiance, scale)
  const mapped = exposed.map(CURVES[probed]) as Vec3
  return {
    pixel,
    probed,
    stops,
    radiance,
    scale,
    exposed,
    mapped,
    averageLuminance,
    color: mapped.map((channel) => channel ** (1 / gamma)) as Vec3,
    dynamicRange: Math.max(...stops) - Math.min(...stops),
    clippedShare:
      samples.filter((sample) => CURVES[operator](Math.max(...sample) * scale) >= 1).length / samples.length,
  }
}

export type Result = ReturnType<typeof model>
