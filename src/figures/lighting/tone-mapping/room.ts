import { clamp, dot3, lengthOf, minus, mix, plus, scaled, tinted, unit, type Vec3 } from '#math'

// The subject of the figure: a dim room with a sunlit window. Its light is plausible rather than simulated.

const EYE: Vec3 = [0, 1.25, 3.6]
const TO_SUN = unit([0.27, 0.62, -1])
const SUNLIGHT: Vec3 = [11, 9.4, 7]
const WINDOW = { halfWidth: 1.05, low: 0.95, high: 2.55, z: -2 }
const WINDOW_CENTRE: Vec3 = [0, 1.75, WINDOW.z]
const SUN_PATCH: Vec3 = [-0.7, -0.3, 0.7]
const BALLS: { centre: Vec3; radius: number; color?: Vec3 }[] = [
  { centre: [-1.5, 0.45, -0.9], radius: 0.45, color: [0.75, 0.12, 0.06] },
  { centre: [0.95, 0.5, -0.6], radius: 0.5 },
  { centre: [1.8, 0.28, -1.2], radius: 0.28, color: [0.08, 0.25, 0.7] },
  { centre: [-0.35, 0.24, 0.15], radius: 0.24, color: [0.1, 0.5, 0.36] },
]

function isPane([x, y]: Vec3): boolean {
  const isInside = Math.abs(x) < WINDOW.halfWidth && y > WINDOW.low && y < WINDOW.high
  return isInside && Math.abs(Math.abs(x) - 0.36) > 0.025 && Math.abs(y - 1.85) > 0.025
}

function outside(direction: Vec3): Vec3 {
  const x = direction[0] / -direction[2]
  const y = direction[1] / -direction[2]
  const wave = (k: number, phase: number): number => Math.sin(k * x + phase)
  if (y < -0.012 + 0.014 * wave(17, 2)) return mix<Vec3>([0.8, 1.7, 0.45], [1.9, 2.9, 0.7], clamp(-y * 16, 0, 1))
  if (y < 0.045 + 0.022 * wave(13, 0.4) + 0.007 * wave(47, 1)) return [1.3, 2.1, 2.8]
  const cloud = clamp(wave(19, 3 * Math.sin(31 * y)) * Math.sin(48 * y + wave(11, 0)) * 1.5 - 0.35, 0, 1)
  const sky = mix<Vec3>(mix<Vec3>([4.2, 5.2, 6.2], [1.1, 2.4, 6], clamp(y * 5, 0, 1)), [11, 10.6, 10], cloud)
  return plus(sky, SUNLIGHT, 30 * Math.max(dot3(direction, TO_SUN), 0) ** 150)
}

function distanceToBall(origin: Vec3, direction: Vec3, { centre, radius }: (typeof BALLS)[number]): number {
  const offset = minus(centre, origin)
  const along = dot3(offset, direction)
  const t = along - Math.sqrt(along ** 2 - dot3(offset, offset) + radius ** 2)
  return t > 1e-4 ? t : Infinity
}

function lightAt(point: Vec3, normal: Vec3): Vec3 {
  const glow = (source: Vec3): number => {
    const toSource = minus(source, point)
    return Math.max(0, 0.75 * dot3(unit(toSource), normal) + 0.25) / (dot3(toSource, toSource) + 1.5)
  }
  const open = BALLS.reduce((share, { centre, radius }) => {
    const toBall = minus(centre, point)
    return share * (1 - Math.max(0, dot3(unit(toBall), normal)) * (radius / lengthOf(toBall)) ** 2)
  }, 1)
  const indirect = scaled(plus(scaled([1.7, 2.1, 2.9], glow(WINDOW_CENTRE)), [3, 2.3, 1.6], glow(SUN_PATCH)), open)
  const isSunlit =
    point[2] > WINDOW.z + 1e-3 &&
    isPane(plus(point, TO_SUN, (WINDOW.z - point[2]) / TO_SUN[2])) &&
    BALLS.every((ball) => distanceToBall(point, TO_SUN, ball) === Infinity)
  return isSunlit ? plus(indirect, SUNLIGHT, Math.max(0, dot3(normal, TO_SUN))) : indirect
}

function radianceAlong(origin: Vec3, direction: Vec3, bounces: number): Vec3 {
  const walls = [direction[0] > 0 ? 2.3 : -2.3, direction[1] > 0 ? 3 : 0, direction[2] > 0 ? 4 : WINDOW.z]
  const distances = [
    ...walls.map((at, axis) => Math.abs((at - origin[axis]) / direction[axis])),
    ...BALLS.map((ball) => distanceToBall(origin, direction, ball)),
  ]
  const nearest = distances.indexOf(Math.min(...distances))
  const point = plus(origin, direction, distances[nearest])
  const ball = BALLS[nearest - 3]
  if (ball) {
    const normal = unit(minus(point, ball.centre))
    const cosine = -dot3(direction, normal)
    const mirrored =
      bounces > 0
        ? radianceAlong(point, plus(direction, normal, 2 * cosine), bounces - 1)
        : (normal.map(() => 0.05) as Vec3)
    return ball.color
      ? plus(tinted(ball.color, lightAt(point, normal)), mirrored, 0.04 + 0.3 * (1 - cosine) ** 5)
      : tinted(mirrored, [0.9, 0.8, 0.6])
  }
  if (nearest === 2 && direction[2] < 0 && isPane(point)) return outside(direction)
  const normal = direction.map((along, axis) => (axis === nearest ? -Math.sign(along) : 0)) as Vec3
  const isDarkTile = (Math.floor(point[0] * 1.8) + Math.floor(point[2] * 1.8)) & 1
  const floor: Vec3 = isDarkTile ? [0.42, 0.24, 0.14] : [0.7, 0.6, 0.46]
  return tinted(
    nearest === 1 && direction[1] < 0 ? floor : point[1] < 0.14 ? [0.9, 0.88, 0.82] : [0.62, 0.66, 0.64],
    lightAt(point, normal),
  )
}

/** Linear radiance through a point of the image, which is `y` high from −1 to 1. */
export const roomRadiance = (x: number, y: number): Vec3 => radianceAlong(EYE, unit([0.4 * x, 0.4 * y - 0.13, -1]), 1)
