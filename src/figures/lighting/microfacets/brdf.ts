// The twin of brdf.glsl. Each cosine is with the surface's normal, apart from Fresnel's, which is with the facet's.
import type { Vec3 } from '#math'
import type { Params } from './params'

export type Roughness = Pick<Params, 'distribution' | 'alpha'>

/** Head-on reflectance, and the colour of what light enters and comes out again. Metals let none in. */
export const MATERIALS: Record<Params['material'], { f0: Vec3; diffuse: Vec3 }> = {
  gold: { f0: [1, 0.77, 0.34], diffuse: [0, 0, 0] },
  copper: { f0: [0.95, 0.64, 0.54], diffuse: [0, 0, 0] },
  steel: { f0: [0.56, 0.57, 0.58], diffuse: [0, 0, 0] },
  plastic: { f0: [0.04, 0.04, 0.04], diffuse: [0.55, 0.04, 0.03] },
}

const tangentSquared = (cosine: number): number => 1 / cosine ** 2 - 1

/** D: the facets' area per solid angle of their normals, for each unit of surface. */
export function density({ distribution, alpha }: Roughness, cosine: number): number {
  const slope = tangentSquared(cosine) / alpha ** 2
  const falloff = distribution === 'ggx' ? 1 / (1 + slope) ** 2 : Math.exp(-slope)
  return falloff / (Math.PI * alpha ** 2 * cosine ** 4)
}

/** G₁: by Smith's model, the share of the facets that can be seen from one direction. Beckmann's is Walter's fit. */
export function unhidden({ distribution, alpha }: Roughness, cosine: number): number {
  if (cosine <= 0) return 0
  const steepness = alpha * Math.sqrt(Math.max(0, tangentSquared(cosine)))
  if (distribution === 'ggx') return 2 / (1 + Math.hypot(1, steepness))
  const a = Math.min(1 / steepness, 1.6)
  return Math.min(1, (3.535 * a + 2.181 * a * a) / (1 + 2.276 * a + 2.577 * a * a))
}

/** F, by Schlick's approximation. */
export const fresnel = (f0: number, cosine: number): number => f0 + (1 - f0) * (1 - Math.max(0, cosine)) ** 5

/** The slope that this share of the surface is flatter than. */
export const slopeAt = ({ distribution, alpha }: Roughness, share: number): number =>
  alpha * Math.sqrt(distribution === 'ggx' ? share / (1 - share) : -Math.log1p(-share))

const SLOPES = 400
const TURNS = 16

/** The light that perfect mirrors send to the eye under an even white sky. What strikes a second facet is lost. */
export function furnaceAlbedo(roughness: Roughness, viewCosine: number): number {
  const viewSine = Math.sqrt(1 - viewCosine ** 2)
  let sum = 0
  for (let ring = 0; ring < SLOPES; ring++) {
    // Steep facets are rare, but count for much at a grazing view, so the rings crowd towards them.
    const rest = 1 - (ring + 0.5) / SLOPES
    const slope = slopeAt(roughness, 1 - rest ** 2)
    const facetCosine = 1 / Math.hypot(1, slope)
    for (let turn = 0; turn < TURNS; turn++) {
      const facing = facetCosine * (viewCosine + viewSine * slope * Math.cos((Math.PI * (turn + 0.5)) / TURNS))
      const lightCosine = 2 * facing * facetCosine - viewCosine
      sum += (2 * rest * unhidden(roughness, lightCosine) * Math.max(0, facing)) / facetCosine
    }
  }
  return (sum * unhidden(roughness, viewCosine)) / (viewCosine * SLOPES * TURNS)
}
