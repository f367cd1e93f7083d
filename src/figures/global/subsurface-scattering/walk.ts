import { onUnitSphere, plus, randomStream, scramble, type Vec2, type Vec3 } from '#math'
import type { Medium } from './materials'

// The beam runs down the y axis into a slab from y = 0 to −thickness. Its faces neither bend nor mirror light.

export const FATES = ['reflected', 'transmitted', 'absorbed'] as const
export type Fate = (typeof FATES)[number]

/** The paths of this many walks are kept, to be drawn. */
const MOST_DRAWN = 16

/** Follows one photon. The path is where it enters, each collision, and where it leaves, if it does. */
function walk({ meanFreePath, survival }: Medium, thickness: number, random: () => number) {
  const path: Vec3[] = [[0, 0, 0]]
  let direction: Vec3 = [0, -1, 0]
  for (;;) {
    const from = path[path.length - 1]
    // Beer's law: the chance of flying further than s is e^(−s / mean free path).
    const to = plus(from, direction, -meanFreePath * Math.log(1 - random()))
    if (to[1] > 0 || to[1] < -thickness) {
      const isUp = to[1] > 0
      path.push(plus(from, direction, ((isUp ? 0 : -thickness) - from[1]) / direction[1]))
      return { path, direction, fate: (isUp ? 'reflected' : 'transmitted') as Fate }
    }
    path.push(to)
    if (random() >= survival) return { path, direction, fate: 'absorbed' as Fate }
    direction = onUnitSphere(random(), random())
  }
}

/** The slab is the same all round the beam, so each walk is seen in the plane through the beam and its own end. */
function sectionThrough([endX, , endZ]: Vec3): (point: Vec3) => Vec2 {
  const turn = Math.atan(endZ / endX) || 0
  return ([x, y, z]) => [x * Math.cos(turn) + z * Math.sin(turn), y]
}

export function walkMany(medium: Medium, thickness: number, count: number, seed: number) {
  const random = randomStream(scramble(seed))
  const counts = { reflected: 0, transmitted: 0, absorbed: 0, unscattered: 0 }
  /** How far from the beam each reflected walk leaves: negative on the left. */
  const exits: number[] = []
  const drawn: { path: Vec2[]; direction: Vec2; fate: Fate }[] = []
  for (let index = 0; index < count; index++) {
    const { path, direction, fate } = walk(medium, thickness, random)
    const end = path[path.length - 1]
    const inSection = sectionThrough(end)
    counts[fate]++
    if (fate === 'transmitted' && path.length === 2) counts.unscattered++
    if (fate === 'reflected') exits.push(inSection(end)[0])
    if (index < MOST_DRAWN) drawn.push({ path: path.map(inSection), direction: inSection(direction), fate })
  }
  return { medium, counts, exits, drawn }
}

export type Beam = ReturnType<typeof walkMany>
