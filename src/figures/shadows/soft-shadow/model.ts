import { clamp, randomStream, type Vec2 } from '#math'
import type { Params } from './params'

/** The occluder's outline as a point of the floor sees it, projected onto the light's plane. */
function outlineFrom([x, z]: Vec2, { occluderSize, lightDistance: a, receiverDistance: b }: Params) {
  return { centre: [(-x * a) / b, (-z * a) / b] as Vec2, radius: ((occluderSize / 2) * (a + b)) / b }
}

/** The distance by which the shape is a ball: Euclid's for a disc, the larger coordinate for a square. */
const distanceFor = (shape: Params['shape'], [x, z]: Vec2): number =>
  shape === 'disc' ? Math.hypot(x, z) : Math.max(Math.abs(x), Math.abs(z))

/** The area that a circle of radius `own` has beyond the chord that it shares with the other. */
function segmentArea(own: number, other: number, apart: number): number {
  const angle = Math.acos(clamp((apart ** 2 + own ** 2 - other ** 2) / (2 * apart * own), -1, 1))
  return own ** 2 * (angle - Math.sin(2 * angle) / 2)
}

export function visibilityAt(point: Vec2, params: Params): number {
  const { centre, radius } = outlineFrom(point, params)
  const half = params.lightSize / 2
  const apart = distanceFor(params.shape, centre)
  if (apart >= radius + half) return 1
  if (apart <= Math.abs(radius - half)) return radius >= half ? 0 : 1 - (radius / half) ** 2
  if (params.shape === 'disc')
    return 1 - (segmentArea(half, radius, apart) + segmentArea(radius, half, apart)) / (Math.PI * half ** 2)
  const [wide, deep] = centre.map((middle) => Math.min(half, middle + radius) - Math.max(-half, middle - radius))
  return 1 - (wide * deep) / (2 * half) ** 2
}

/** One point in each of samples² cells of equal area. */
function lightSamples({ shape, method, samples, lightSize, seed }: Params): Vec2[] {
  const within = method === 'jittered' ? randomStream(seed) : () => 0.5
  return Array.from({ length: method === 'exact' ? 0 : samples ** 2 }, (_, cell): Vec2 => {
    const [u, v] = [cell % samples, Math.floor(cell / samples)].map((index) => (index + within()) / samples)
    if (shape === 'square') return [(u - 0.5) * lightSize, (v - 0.5) * lightSize]
    const radius = (Math.sqrt(u) * lightSize) / 2
    return [radius * Math.cos(2 * Math.PI * v), radius * Math.sin(2 * Math.PI * v)]
  })
}

export function model(params: Params) {
  const { lightSize, occluderSize, lightDistance: a, receiverDistance: b, shape, probe } = params
  // Similar triangles: the hard shadow from the light's centre, and the light's image through the occluder's edge.
  const hardWidth = (occluderSize * (a + b)) / a
  const blurWidth = (lightSize * b) / a
  const inner = (hardWidth - blurWidth) / 2
  const outer = (hardWidth + blurWidth) / 2

  const outline = outlineFrom(probe, params)
  const rays = lightSamples(params).map(([x, z]) => ({
    to: [x, z] as Vec2,
    reaches: distanceFor(shape, [x - outline.centre[0], z - outline.centre[1]]) >= outline.radius,
  }))
  const reached = rays.filter(({ reaches }) => reaches).length
  const out = distanceFor(shape, probe)
  const core = inner > 0 ? 'umbra' : 'antumbra'
  return {
    hardWidth,
    blurWidth,
    inner,
    outer,
    outline,
    rays,
    reached,
    // How much larger than usual the pictures' region must be.
    zoom: Math.max(1, (a + b) / 4, lightSize / 5, occluderSize / 5),
    umbraWidth: Math.max(0, 2 * inner),
    antumbraWidth: Math.max(0, -2 * inner),
    penumbraWidth: Math.min(hardWidth, blurWidth),
    visibility: visibilityAt(probe, params),
    estimate: rays.length > 0 ? reached / rays.length : null,
    region: out >= outer ? 'lit' : out > Math.abs(inner) ? 'penumbra' : core,
  } as const
}

export type Result = ReturnType<typeof model>
