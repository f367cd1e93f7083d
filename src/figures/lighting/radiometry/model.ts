import { cross, dot3, plus, radians, unit, type Vec3 } from '#math'
import type { Params } from './params'

/** The CIE's photopic V(λ), every 10 nm from 380 nm. Its peak of 1 is at 555 nm. */
// prettier-ignore
const SENSITIVITY = [
  0.00004, 0.00012, 0.0004, 0.00121, 0.004, 0.0116, 0.023, 0.038, 0.06, 0.09098, 0.13902, 0.20802, 0.323, 0.503, 0.71, 0.862, 0.954,
  0.99495, 0.995, 0.952, 0.87, 0.757, 0.631, 0.503, 0.381, 0.265, 0.175, 0.107, 0.061, 0.032, 0.017, 0.00821, 0.0041,
]

const PEAK_EFFICACY = 683

export function sensitivity(wavelength: number): number {
  const knots = SENSITIVITY.map((value, index) => [380 + 10 * index, value]).toSpliced(18, 0, [555, 1])
  const next = Math.max(
    1,
    knots.findIndex(([at]) => at >= wavelength),
  )
  const [from, low] = knots[next - 1]
  const [to, high] = knots[next]
  return low + ((high - low) * (wavelength - from)) / (to - from)
}

/** Van Oosterom and Strackee's formula, for a triangle seen from the origin. */
function triangleSolidAngle(corners: Vec3[]): number {
  const [a, b, c] = corners.map(unit)
  return 2 * Math.atan2(Math.abs(dot3(a, cross(b, c))), 1 + dot3(a, b) + dot3(b, c) + dot3(c, a))
}

/** The source is a Lambertian ball at the origin. It lights the patch as a point would, while all of it is above the patch's horizon. */
export function model({ flux, distance, tilt, area, sourceRadius, wavelength }: Params) {
  const centre: Vec3 = [distance, 0, 0]
  const cosine = Math.cos(radians(tilt))
  const normal: Vec3 = [-cosine, Math.sin(radians(tilt)), 0]
  const half = Math.sqrt(area) / 2
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([across, up]) => plus(plus(centre, [0, 0, 1], across * half), [normal[1], cosine, 0], up * half))
  const solidAngle = triangleSolidAngle(corners.slice(0, 3)) + triangleSolidAngle([corners[0], ...corners.slice(2)])

  const intensity = flux / (4 * Math.PI)
  const irradiance = (intensity * Math.max(cosine, 0)) / distance ** 2
  // Weighted by the cosine, the ball's solid angle falls as 1/r² just as its irradiance does. So r cancels.
  const sourceSolidAngle = Math.PI * (sourceRadius / distance) ** 2
  const radiance = intensity / distance ** 2 / sourceSolidAngle
  const efficacy = PEAK_EFFICACY * sensitivity(wavelength)
  return {
    centre,
    normal,
    corners,
    intensity,
    irradiance,
    radiance,
    solidAngle,
    sourceSolidAngle,
    efficacy,
    receivedFlux: cosine > 0 ? intensity * solidAngle : 0,
    luminousFlux: efficacy * flux,
    luminousIntensity: efficacy * intensity,
    illuminance: efficacy * irradiance,
    luminance: efficacy * radiance,
  }
}

export type Result = ReturnType<typeof model>
