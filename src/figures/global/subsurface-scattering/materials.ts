import type { Vec3 } from '#math'
import type { Params } from './params'

/**
 * For red, green and blue: the share of light that a thick block returns, and the mean free path, of which only the
 * ratios count. Marble, milk and skin follow the measurements of Jensen and others (2001). The wax is made up.
 */
const MATERIALS: Record<Params['material'], { albedo: Vec3; paths: Vec3 }> = {
  wax: { albedo: [0.8, 0.62, 0.3], paths: [1, 0.75, 0.65] },
  marble: { albedo: [0.83, 0.79, 0.75], paths: [0.456, 0.381, 0.333] },
  milk: { albedo: [0.91, 0.88, 0.76], paths: [0.392, 0.311, 0.264] },
  skin: { albedo: [0.63, 0.44, 0.34], paths: [0.907, 0.602, 0.517] },
}

/** A material, as light of one colour finds it. */
export interface Medium {
  albedo: number
  /** The d of the profile. */
  scatterDistance: number
  meanFreePath: number
  /** The chance that a collision scatters the light rather than absorbs it. */
  survival: number
}

/** Christensen and Burley's fit (2015) of mean free path / d, for a beam that enters head-on. */
const pathOverD = (albedo: number): number => 1.85 - albedo + 7 * Math.abs(albedo - 0.8) ** 3

/** Inverts albedo ≈ (1 − γ) / (1 + 2γ), where γ² is the chance of absorption. */
const survivalFor = (albedo: number): number => 1 - ((1 - albedo) / (1 + 2 * albedo)) ** 2

/** For red, green and blue. Red has the given d, and the others keep their proportion to it. */
export function mediaOf({ material, scatterDistance }: Params): Medium[] {
  const { albedo: albedos, paths } = MATERIALS[material]
  const redPath = scatterDistance * pathOverD(albedos[0])
  return albedos.map((albedo, channel) => {
    const meanFreePath = (redPath * paths[channel]) / paths[0]
    return { albedo, meanFreePath, scatterDistance: meanFreePath / pathOverD(albedo), survival: survivalFor(albedo) }
  })
}
