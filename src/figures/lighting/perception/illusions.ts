import { MathUtils } from 'three'
import { clamp, mix, toLinear, type Vec2, type Vec3 } from '#math'
import { HEIGHT, WIDTH, type Params } from './params'

export interface Illusion {
  /** Two pixels that look different, from the bottom left. */
  patches: [Vec2, Vec2]
  /** Linear colour at a point of the picture. */
  colorAt(x: number, y: number): Vec3
  /** The light that falls there, in the pictures that show lit surfaces. */
  lightAt?(x: number, y: number): Vec3
}

const grey = (level: number): Vec3 => [level, level, level]
const times = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]]

/** How much of a pixel a shape covers, when its centre is this many pixels inside the outline. */
export const coverage = (inside: number): number => clamp(inside + 0.5, 0, 1)

export const over = (under: Vec3, color: Vec3, share: number): Vec3 =>
  share <= 0 ? under : share >= 1 ? color : mix(under, color, share)

/** A ball shades a chequered board. Each pixel is reflectance times light, and the dark squares are chosen to match. */
function shadow({ albedo, shade }: Params): Illusion {
  const unit = 80
  const tilt = 0.6
  const radius = 1.12
  const ballU = 1.9
  const sine = Math.sin(0.6)
  const cosine = Math.cos(0.6)
  const upright = Math.sqrt(1 - tilt ** 2)
  const onScreen = (u: number, v: number): Vec2 => [
    WIDTH / 2 + (u + v) * unit * Math.SQRT1_2,
    200 + (u - v) * unit * tilt * Math.SQRT1_2,
  ]
  const ball = [onScreen(ballU, 0)[0], onScreen(ballU, 0)[1] + radius * unit * upright]
  const toLight = [
    cosine * Math.SQRT1_2,
    cosine * Math.SQRT1_2 * tilt + sine * upright,
    sine * tilt - cosine * Math.SQRT1_2 * upright,
  ]

  function ground(x: number, y: number): { paint: Vec3; light: number } {
    const across = (x - WIDTH / 2) / unit
    const up = (y - 200) / unit / tilt
    const u = (across + up) * Math.SQRT1_2
    const v = (across - up) * Math.SQRT1_2
    // How far the ray to the light passes from the ball's centre.
    const miss = Math.hypot(v, (ballU - u) * sine - radius * cosine)
    const light = MathUtils.lerp(shade, 1, MathUtils.smoothstep(miss, radius - 0.3, radius + 0.25))
    const stripe = (at: number): number => clamp(Math.cos(Math.PI * at) * unit * 0.4, -1, 1)
    const square = MathUtils.lerp(albedo * shade, albedo, (1 + stripe(u) * stripe(v)) / 2)
    const onBoard = coverage((2.5 - Math.max(Math.abs(u), Math.abs(v))) * unit * 0.7)
    return { paint: grey(MathUtils.lerp(0.86, square, onBoard)), light }
  }
  function onBall(x: number, y: number): { share: number; light: number } {
    const nx = (x - ball[0]) / radius / unit
    const ny = (y - ball[1]) / radius / unit
    const facing = nx * toLight[0] + ny * toLight[1] + Math.sqrt(Math.max(0, 1 - nx * nx - ny * ny)) * toLight[2]
    return {
      share: coverage((1 - Math.sqrt(nx * nx + ny * ny)) * radius * unit),
      light: shade * (0.9 + 0.3 * ny) + (1.3 - shade) * Math.max(0, facing),
    }
  }
  return {
    patches: [onScreen(-1, -2), onScreen(0, 0)].map((point) => point.map(Math.round)) as [Vec2, Vec2],
    colorAt(x, y) {
      const { paint, light } = ground(x, y)
      const front = onBall(x, y)
      return over(times(paint, grey(light)), times([0.62, 0.17, 0.08], grey(front.light)), front.share)
    },
    lightAt: (x, y) => grey((onBall(x, y).share > 0.5 ? onBall(x, y) : ground(x, y)).light),
  }
}

/** Flat steps above, and a ramp between two flats below. */
function machBands(): Illusion {
  const levels = Array.from({ length: WIDTH }, (_, x) =>
    [Math.floor(x / 100) / 5, clamp((x - 250) / 100, 0, 1)].map((share) => toLinear(grey(0.2 + 0.62 * share))),
  )
  return {
    patches: [
      [212, 330],
      [288, 330],
    ],
    colorAt: (x, y) => (Math.abs(y - 195) < 6 ? grey(0.02) : levels[Math.floor(x)][Number(y < 195)]),
  }
}

function contrast(): Illusion {
  return {
    patches: [
      [150, 225],
      [450, 225],
    ],
    colorAt: (x, y) =>
      grey(Math.max(Math.abs((x % 300) - 150), Math.abs(y - 225)) < 45 ? 0.22 : x < 300 ? 0.012 : 0.85),
  }
}

/** Two boards of tiles, under a yellow and a blue light. Each middle tile reflects just what makes it grey. */
function colorConstancy(): Illusion {
  const lights: Vec3[] = [
    [1, 0.86, 0.3],
    [0.32, 0.42, 1],
  ]
  const paints: Vec3[] = [
    [0.9, 0.9, 0.9],
    [0.6, 0.6, 0.6],
    [0.85, 0.1, 0.1],
    [0.7, 0.7, 0.7],
    [0.45, 0.45, 0.45],
    [0.12, 0.65, 0.2],
    [0.8, 0.8, 0.8],
  ]
  const tile = 52
  return {
    patches: [
      [150, 225],
      [450, 225],
    ],
    colorAt(x, y) {
      const u = ((x % 300) - 150) / tile
      const v = (y - HEIGHT / 2) / tile
      const column = Math.round(u)
      const row = Math.round(v)
      const light = lights[Number(x >= 300)]
      if (Math.abs(u) > 2.53 || Math.abs(v) > 3.53) return times(light, grey(0.8))
      if (Math.max(Math.abs(u - column), Math.abs(v - row)) > 0.46) return times(light, grey(0.42))
      return column === 0 && row === 0 ? grey(0.3) : times(light, paints[(column + 3 * row + 21) % paints.length])
    },
    lightAt: (x) => lights[Number(x >= 300)],
  }
}

/** Kanizsa's triangle: three notched discs and three angles, and no triangle. */
function contours(): Illusion {
  const cx = 300
  const cy = 240
  const reach = 160
  const outward = [90, 210, 330].map((angle) => [
    Math.cos(MathUtils.degToRad(angle)),
    Math.sin(MathUtils.degToRad(angle)),
  ])
  return {
    patches: [
      [295, 230],
      [207, 183],
    ],
    colorAt(x, y) {
      let outsideWhite = -Infinity
      let outsideOutline = -Infinity
      let inDisc = -Infinity
      for (const [dx, dy] of outward) {
        const along = (x - cx) * dx + (y - cy) * dy
        outsideWhite = Math.max(outsideWhite, along - reach / 2)
        outsideOutline = Math.max(outsideOutline, -along - reach / 2)
        inDisc = Math.max(inDisc, 50 - Math.sqrt((x - cx + reach * dx) ** 2 + (y - cy + reach * dy) ** 2))
      }
      return over(
        grey(0.82),
        grey(0.01),
        coverage(Math.min(outsideWhite, Math.max(inDisc, 2 - Math.abs(outsideOutline)))),
      )
    },
  }
}

export const ILLUSIONS: Record<Params['illusion'], (params: Params) => Illusion> = {
  shadow,
  'mach-bands': machBands,
  contrast,
  'color-constancy': colorConstancy,
  contours,
}
