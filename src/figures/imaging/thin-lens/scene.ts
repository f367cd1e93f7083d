import { fromHex, scaled, sweep, toLinear, type Vec3 } from '#math'

// Everything has a round outline, so that its blur can be found exactly. Places are [right, up, away] from the camera, in mm.

export const TABLE = { drop: 200, end: 4400 }
const BALL_RADIUS = 90

export interface Disc {
  at: Vec3
  radius: number
  /** Linear, and far over 1 for a lamp. */
  color: Vec3
  look: 'flat' | 'ball' | 'shadow'
}

export const BALLS = [
  { right: -205, away: 640, color: '#e3b341' },
  { right: -25, away: 1000, color: '#d9452f' },
  { right: 215, away: 1500, color: '#3f6fe0' },
  { right: 540, away: 2200, color: '#9a5fd6' },
  { right: 985, away: 3200, color: '#ef8a2b' },
  { right: -620, away: 2600, color: '#e6e0d5' },
]

const linear = (hex: string): Vec3 => toLinear(fromHex(hex))

/** A ball with its shadow, a white spot with a dot in it, and the glint of a lamp. */
function discsOfBall({ right, away, color }: (typeof BALLS)[number]): Disc[] {
  const disc = (across: number, up: number, radius: number, shade: Vec3, look: Disc['look'] = 'flat'): Disc => ({
    at: [right + across * BALL_RADIUS, (1 + up) * BALL_RADIUS - TABLE.drop, away],
    radius: radius * BALL_RADIUS,
    color: shade,
    look,
  })
  const dots = sweep([0, 2 * Math.PI], 3, (angle) =>
    disc(0.14 + 0.17 * Math.sin(angle), -0.04 + 0.17 * Math.cos(angle), 0.085, [0.01, 0.01, 0.01]),
  )
  return [
    disc(0.12, -0.93, 1.25, [0, 0, 0], 'shadow'),
    disc(0, 0, 1, linear(color), 'ball'),
    disc(0.14, -0.04, 0.4, [0.78, 0.76, 0.7]),
    ...dots.slice(1),
    disc(-0.42, 0.55, 0.05, [9, 8.5, 7.5]),
  ]
}

const LAMP_COLORS = ['#ffc76b', '#ff8f6b', '#ffe9b8', '#7fd0ff'].map(linear)

/** A string of small lamps that sags across the room. */
const garland = (away: number, low: number, spacing: number): Disc[] =>
  sweep([-8, 8], 16, (index) => ({
    at: [(index + 0.4) * spacing, low + 260 * Math.cos(0.55 * index + away) ** 2, away],
    radius: 11,
    color: scaled(LAMP_COLORS[Math.round(index + 8) % LAMP_COLORS.length], 26),
    look: 'flat',
  }))

/** From the farthest to the nearest. */
export const DISCS: Disc[] = [
  ...garland(6500, 1050, 400),
  ...garland(5200, 330, 290),
  ...BALLS.toSorted((a, b) => b.away - a.away).flatMap(discsOfBall),
]
