import type { Assets } from '#assets'
import { radians, type Vec3 } from '#math'
import { analyticBrdf, measuredBrdf, measuredColor } from './brdfs'
import { albedoOf } from './hemisphere'
import { isPlain, type Params } from './params'

/** In the plane of incidence, with positive angles on the side away from the light. */
export const atAngle = (degrees: number): Vec3 => [Math.sin(radians(degrees)), Math.cos(radians(degrees)), 0]

export function model(params: Params, { brdf: file }: Assets) {
  const toLight = atAngle(-params.incidence)
  const toEye = atAngle(params.viewAngle)
  const analytic = analyticBrdf(params)
  const measured = file && measuredBrdf(file)
  // Where the light's intensity is taken to hold the 1/π, every BRDF is π times as large. The picture is the same.
  const unit = params.piIn === 'light' ? Math.PI : 1
  const ownUnit = isPlain(params) ? 1 : unit
  const value = ownUnit * analytic(toLight, toEye)
  const reversed = ownUnit * analytic(toEye, toLight)
  return {
    toLight,
    toEye,
    analytic,
    measured,
    value,
    reversed,
    reciprocal: Math.abs(value - reversed) <= 1e-9 * value,
    albedo: albedoOf(analytic, toLight),
    measuredValue: file ? measuredColor(file, toLight, toEye).map((channel) => unit * channel) : null,
    measuredAlbedo: measured ? albedoOf(measured, toLight) : null,
  }
}

export type Result = ReturnType<typeof model>
