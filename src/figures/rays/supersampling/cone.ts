// Cone tracing. The cone's footprint is a disc round the pixel's centre, over which each scene is integrated. As in cone.frag.glsl.
import { clamp } from '#math'
import type { Params } from './params'
import { CONE_RADIUS, type Picture } from './scenes'

const MOST_STRIPES = 16
const CHORDS = 8

/** The integral of a wave that is 1 on even squares and −1 on odd ones. */
const triangleWave = (x: number): number => 1 - Math.abs(1 - (x - 2 * Math.floor(x / 2)))

/** On the floor the footprint is an ellipse. It is cut into the stripes of v, and those into chords, along which u is integrated exactly. */
function checkerboard(x: number, y: number): number {
  const below = 104 - y
  if (below <= 1) return 0.5
  const across = (x - 80) / below
  const away = 110 / below
  const u = 2.4 * across + 0.6 * away + 0.3
  const v = 2.4 * away - 0.6 * across
  // How much each changes from the centre to the rim, along x and along y.
  const [ux, uy, vx, vy] = [2.4, u - 0.3, -0.6, v].map((slope) => (slope * CONE_RADIUS) / below)
  const reach = Math.hypot(vx, vy)
  if (2 * reach + 1 >= MOST_STRIPES) return 0.5
  const uAcrossChords = (ux * vx + uy * vy) / reach
  const uAlongChord = (ux * vy - uy * vx) / reach

  let sum = 0
  for (let stripe = Math.floor(v - reach); stripe < v + reach; stripe++) {
    const [from, to] = [stripe, stripe + 1].map((border) => Math.asin(clamp((border - v) / reach, -1, 1)))
    const step = (to - from) / CHORDS
    for (let chord = 0; chord < CHORDS; chord++) {
      const angle = from + (chord + 0.5) * step
      const middle = u + uAcrossChords * Math.sin(angle)
      const half = uAlongChord * Math.cos(angle)
      const integral = (triangleWave(middle + half) - triangleWave(middle - half)) / uAlongChord
      sum += (stripe & 1 ? -1 : 1) * integral * Math.cos(angle) * step
    }
  }
  return clamp(0.5 - sum / (2 * Math.PI), 0, 1)
}

/** Within a pixel the rings are a plain wave. A disc's mean of one is its value at the centre, times 2 J₁(kr) / kr. */
function zonePlate(x: number, y: number): number {
  const squared = (x - 80) ** 2 + (y - 60) ** 2
  const halfKrSquared = squared * ((Math.PI * CONE_RADIUS) / 60) ** 2
  let term = 1
  let damping = 1
  for (let n = 1; n < 14; n++) {
    term *= -halfKrSquared / (n * (n + 1))
    damping += term
  }
  return 0.5 + 0.5 * damping * Math.cos((Math.PI * squared) / 60)
}

/** The area of the circular segment under the line. */
function edge(x: number, y: number): number {
  const depth = clamp((40 + x / 4 - y) / Math.hypot(1, 1 / 4) / CONE_RADIUS, -1, 1)
  return 0.5 + (Math.asin(depth) + depth * Math.sqrt(1 - depth * depth)) / Math.PI
}

/** The mean brightness over the footprint round a point. */
export const CONES: Record<Params['scene'], Picture> = { checkerboard, 'zone-plate': zonePlate, edge }
