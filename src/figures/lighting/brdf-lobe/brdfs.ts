import type { MeasuredBrdf } from '#assets'
import { clamp, dot3, meanOf, plus, unit, type Vec3 } from '#math'
import { isPlain, type Params } from './params'

// Directions are unit vectors away from the surface, whose normal is +y. The plane of incidence is z = 0.

/** In 1/sr, with Lambert's π inside, unless it is plain. */
export type Brdf = (toLight: Vec3, toEye: Vec3) => number

export const mirrored = ([x, y, z]: Vec3): Vec3 => [-x, y, -z]

/** `scale` makes the lobe reflect exactly ks at normal incidence. */
function cosineLobe(cosine: number, scale: number, toLight: Vec3, { shininess, normalization }: Params): number {
  // The classic shading formula leaves out the light's cosine, which as a BRDF means dividing by it.
  const factor = { energy: scale, none: 1, plain: 1, classic: 1 / toLight[1] }[normalization]
  return factor * Math.max(cosine, 0) ** shininess
}

const SPECULAR: Record<Params['brdf'], (L: Vec3, V: Vec3, H: Vec3, params: Params) => number> = {
  lambert: () => 0,
  phong: (L, V, _, params) => cosineLobe(dot3(mirrored(L), V), (params.shininess + 2) / (2 * Math.PI), L, params),
  blinn(L, _, H, params) {
    const n = params.shininess
    return cosineLobe(H[1], ((n + 2) * (n + 4)) / (8 * Math.PI * (2 ** (-n / 2) + n)), L, params)
  },
  'cook-torrance'(L, V, H, { roughness: m, f0 }) {
    const nDotL = L[1]
    const nDotV = V[1]
    const nDotH = H[1]
    const vDotH = dot3(V, H)
    const beckmann = Math.exp((1 - 1 / nDotH ** 2) / m ** 2) / (Math.PI * m ** 2 * nDotH ** 4)
    const masking = Math.min(1, (2 * nDotH * Math.min(nDotL, nDotV)) / vDotH)
    const fresnel = f0 + (1 - f0) * (1 - vDotH) ** 5
    return (fresnel * beckmann * masking) / (4 * nDotL * nDotV)
  },
  ward(L, V, [x, y, z], { roughness, roughnessY }) {
    const slope = ((x / roughness) ** 2 + (z / roughnessY) ** 2) / y ** 2
    return Math.exp(-slope) / (4 * Math.PI * roughness * roughnessY * Math.sqrt(L[1] * V[1]))
  },
}

export const analyticBrdf =
  (params: Params): Brdf =>
  (L, V) =>
    params.kd / (isPlain(params) ? 1 : Math.PI) + params.ks * SPECULAR[params.brdf](L, V, unit(plus(L, V)), params)

/** The nearest entry of a MERL table, which is indexed by Rusinkiewicz's half and difference angles. */
export function measuredColor({ table }: MeasuredBrdf, L: Vec3, V: Vec3): Vec3 {
  const H = unit(plus(L, V))
  const sine = Math.hypot(H[0], H[2])
  const [x, z] = sine > 1e-9 ? [H[0] / sine, H[2] / sine] : [1, 0]
  // L in a frame about H: one axis leads away from the normal, and the other is level.
  const phiDifference = Math.atan2(dot3(L, [z, 0, -x]), dot3(L, [x * H[1], -sine, z * H[1]]))
  const cell = (share: number, count: number): number => clamp(Math.floor(share * count), 0, count - 1)
  const inQuarterTurn = (cosine: number): number => Math.acos(Math.min(cosine, 1)) / (Math.PI / 2)
  // The half angle is sampled more finely near 0, and reciprocity halves the range of φ.
  const row = cell(Math.sqrt(inQuarterTurn(H[1])), 90) * 90 + cell(inQuarterTurn(dot3(L, H)), 90)
  const index = row * 180 + cell((phiDifference / Math.PI + 1) % 1, 180)
  return [0, 1, 2].map((channel) => table[index + (channel * table.length) / 3]) as Vec3
}

export const measuredBrdf =
  (measured: MeasuredBrdf): Brdf =>
  (L, V) =>
    meanOf(measuredColor(measured, L, V))
