import { meanOf, radians, type Vec3 } from '#math'
import { density, fresnel, furnaceAlbedo, MATERIALS, unhidden } from './brdf'
import type { Params } from './params'

/** All directions are in one plane. From the normal, the eye is at −viewAngle, and H at halfAngle lies midway to the light. */
export function model(params: Params) {
  const { halfAngle, viewAngle } = params
  const lightAngle = 2 * halfAngle + viewAngle
  const [halfCosine, viewCosine, lightCosine, facetCosine] = [
    halfAngle,
    viewAngle,
    lightAngle,
    halfAngle + viewAngle,
  ].map((angle) => Math.cos(radians(angle)))
  const isLit = Math.abs(lightAngle) < 90
  const D = density(params, halfCosine)
  const F = MATERIALS[params.material].f0.map((f0) => fresnel(f0, facetCosine)) as Vec3
  const G = isLit ? unhidden(params, viewCosine) * unhidden(params, lightCosine) : 0
  return {
    lightAngle,
    density: D,
    fresnel: meanOf(F),
    masking: G,
    specular: F.map((one) => (isLit ? (D * one * G) / (4 * viewCosine * lightCosine) : 0)) as Vec3,
    albedo: furnaceAlbedo(params, viewCosine),
  }
}

export type Result = ReturnType<typeof model>
