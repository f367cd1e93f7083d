import { clamp, dot3, lengthOf, minus, mix, plus, scaled, smoothstep, tinted, unit, type Vec3 } from '#math'
import { HIGHEST_RIDGE, SHADOW_WIDTH, type Ellipsoid, type Scene } from './scene'

// The twin of landscape.frag.glsl: both must give the same colours.

export function skyColor({ mood, eye, toSun }: Scene, ray: Vec3): Vec3 {
  const x = ray[0] / -ray[2]
  const y = ray[1] / -ray[2]
  const lowness = [7.5, 4, 7].map((rate) => Math.exp(-rate * Math.max(y - 0.03, 0))) as Vec3
  let color = plus(mood.zenith, tinted(minus(mood.horizon, mood.zenith), lowness))
  const streaks =
    Math.sin(41 * y + 1.3 * Math.cos(4 * x + eye[0])) * Math.cos(3.1 * x + 0.4 * eye[0]) * Math.sin(11 * y)
  color = mix(color, mood.cloud, 0.45 * smoothstep(0.25, 1, streaks))
  const fromSun = lengthOf(minus(unit(ray), toSun))
  color = plus(color, mood.sunlight, 0.4 * Math.exp(-7 * fromSun) + 1 - smoothstep(0.022, 0.025, fromSun))
  if (y > HIGHEST_RIDGE) return color
  for (const nearness of [0, 1, 2]) {
    const slide = 0.02 * nearness * eye[0]
    const swell = Math.cos((2.5 + 2 * nearness) * x + 9 * slide + Math.PI * nearness)
    const crest = 0.062 - 0.016 * nearness - 0.016 * swell + 0.005 * Math.cos(17 * x + 23 * slide)
    const ridge = mix(mood.horizon, mood.hills, (0.2 + 0.2 * nearness) * smoothstep(-0.02, crest + 0.01, y))
    color = mix(ridge, color, smoothstep(-0.0008, 0.0008, y - crest))
  }
  return color
}

function groundColor({ mood, roadAt }: Scene, [x, , z]: Vec3, far: number): Vec3 {
  const bands = Math.sin(0.16 * z + 1.1 * Math.cos(0.09 * x))
  const color = mix(mood.field, mood.meadow, 0.5 + (smoothstep(-0.3, 0.3, bands) - 0.5) * Math.exp(-0.012 * far))
  if (roadAt === undefined) return color
  return mix(mood.road, color, smoothstep(-1, 1, (Math.abs(x - roadAt) - 1.7) / (0.003 * far)))
}

function normalAt({ centre, radii, leafiness }: Ellipsoid, point: Vec3): Vec3 {
  const N = unit(minus(point, centre).map((offset, axis) => offset / radii[axis] ** 2) as Vec3)
  const wave = 9 * point[1] + 1.6 * Math.cos(9 * N[0]) * Math.cos(2.3 * point[1]) + 1.3 * Math.cos(7 * N[2])
  return unit(plus(N, [Math.sin(11 * N[0]) * Math.cos(wave), Math.sin(wave), 0], leafiness))
}

/** In plain numbers, since it runs for every shape at every cell. */
function sunShare({ shapes, toSun }: Scene, point: Vec3, own?: Ellipsoid): number {
  let share = 1
  for (const shape of shapes) {
    const { centre, radii } = shape
    const aside = (point[0] - centre[0]) * toSun[2] - (point[2] - centre[2]) * toSun[0]
    if (shape === own || Math.abs(aside) > SHADOW_WIDTH * radii[0]) continue
    const x = (point[0] - centre[0]) / radii[0]
    const y = (point[1] - centre[1]) / radii[1]
    const z = (point[2] - centre[2]) / radii[2]
    const dx = toSun[0] / radii[0]
    const dy = toSun[1] / radii[1]
    const dz = toSun[2] / radii[2]
    const reach = Math.max(-(x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz), 0)
    const squared = (x + reach * dx) ** 2 + (y + reach * dy) ** 2 + (z + reach * dz) ** 2
    share *= clamp(0.5 + (squared - 1) / (0.15 + 0.03 * reach), 0, 1)
  }
  return share
}

/** At a point of a shape, or else of the ground. */
export function surfaceColor(scene: Scene, point: Vec3, shape?: Ellipsoid): Vec3 {
  const { mood, eye, toSun } = scene
  const far = lengthOf(minus(point, eye))
  const N: Vec3 = shape ? normalAt(shape, point) : [0, 1, 0]
  const glow = shape ? 3 * shape.leafiness * smoothstep(0.6, 1, dot3(minus(point, eye), toSun) / far) : 0
  const facing = Math.max(0.3 + 0.7 * dot3(N, toSun), 0) + glow * (0.7 + 0.5 * N[1])
  const light = plus(scaled(mood.skylight, 0.8 + 0.2 * N[1]), mood.sunlight, facing * sunShare(scene, point, shape))
  const albedo = shape?.color ?? groundColor(scene, point, far)
  return mix(mood.horizon, tinted(albedo, light), Math.exp(-((mood.haze * far) ** 2)))
}
