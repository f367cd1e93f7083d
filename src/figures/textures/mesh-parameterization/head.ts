import { MathUtils } from 'three'
import type { Topology, Vec3 } from '#math'

// A head that looks down +z, meshed in rings round the nose. The face alone is its first rings, drawn in to the shape of a mask.

const { smoothstep } = MathUtils
const HEAD_RINGS = 46
const FACE_RINGS = 27

const bell = (offset: number, width: number): number => Math.exp(-((offset / width) ** 2))

function nose(x: number, y: number): number {
  const down = 1 - smoothstep(y, -0.2, 0.3)
  const ridge = (0.015 + 0.23 * down) * bell(x, 0.065 + 0.03 * down) * (1 - smoothstep(y, 0.2, 0.4))
  const wing = 0.085 * bell(x - 0.115, 0.055) * bell(y + 0.17, 0.07)
  return (ridge + wing) * smoothstep(y, -0.25, -0.11)
}

/** How far the features stand out, at a distance x from the middle. paint.glsl colours the same places. */
function features(x: number, y: number): number {
  const socket = -0.085 * bell(x - 0.25, 0.17) * bell(y - 0.17, 0.11)
  const eyeball = 0.05 * bell(x - 0.28, 0.11) * bell(y - 0.16, 0.06)
  const brow = 0.025 * bell(x - 0.25, 0.22) * bell(y - 0.33, 0.07)
  const cheek = 0.055 * bell(x - 0.38, 0.18) * bell(y + 0.13, 0.18)
  const lips = bell(x, 0.19) * (0.06 * bell(y + 0.39, 0.05) + 0.065 * bell(y + 0.49, 0.05))
  const chin = 0.09 * bell(x, 0.22) * bell(y + 0.76, 0.13)
  return socket + eyeball + brow + cheek + lips + chin
}

/** Moulds a point of the unit sphere. */
function moulded([across, y, forward]: Vec3): Vec3 {
  const jaw = 1 - smoothstep(y, -0.95, 0)
  const ear = 0.075 * bell(y - 0.02, 0.17) * bell(forward + 0.02, 0.1)
  const x = across * (0.73 - 0.07 * jaw + ear)
  const front = smoothstep(forward, 0, 0.4)
  const skull = 0.78 * forward + 0.17 * jaw + 0.09 * front * smoothstep(y, 0.2, 0.9)
  const tip = front * nose(Math.abs(x), y)
  // The nose droops, so that its underside is hidden from the front.
  return [
    x,
    y - 0.55 * tip * (1 - smoothstep(y, -0.2, 0.25)) + 0.07 * front * bell(x, 0.2) * bell(y + 0.2, 0.12),
    skull + front * features(Math.abs(x), y) + tip,
  ]
}

/** From the nose. The rings are closest there, where the detail is. */
const angleOf = (ring: number): number => Math.PI * (0.55 * (ring / HEAD_RINGS) + 0.45 * (ring / HEAD_RINGS) ** 2)

/** How far the mask reaches in each direction, from the top: least at the temples, and round under the chin. */
const maskReach = (turn: number): number => 0.74 + 0.1 * Math.cos(turn) ** 2 + 0.4 * Math.max(0, -Math.cos(turn)) ** 2

export const face = (): Topology => inRings(FACE_RINGS, maskReach)
export const head = (): Topology => inRings(HEAD_RINGS, () => 1)

function inRings(rings: number, reach: (turn: number) => number): Topology {
  const positions: number[] = []
  const indices: number[] = []
  let inner = { first: 0, half: 0 }
  for (let ring = 0; ring <= rings; ring++) {
    const angle = angleOf(ring)
    const half = Math.round((Math.PI * Math.sin(angle)) / (angleOf(ring + 0.5) - angleOf(ring - 0.5)))
    const outer = { first: positions.length / 3, half }
    for (let step = 0; step < (2 * half || 1); step++) {
      const turn = (Math.PI * step) / (half || 1)
      const away = angle * reach(turn)
      positions.push(...moulded([-Math.sin(away) * Math.sin(turn), Math.sin(away) * Math.cos(turn), Math.cos(away)]))
    }
    // Zips the two rings together from top to bottom, on one side and in its mirror image.
    for (let i = 0, o = 0; i < inner.half || o < outer.half;) {
      const isOuter = i === inner.half || (o < outer.half && (o + 0.5) * inner.half <= (i + 0.5) * outer.half)
      for (const side of [1, -1]) {
        const at = ({ first, half }: typeof outer, step: number): number =>
          first + ((2 * half + side * step) % (2 * half || 1))
        const corners = [at(inner, i), at(outer, o), isOuter ? at(outer, o + 1) : at(inner, i + 1)]
        indices.push(...(side > 0 ? corners : corners.reverse()))
      }
      if (isOuter) o++
      else i++
    }
    inner = outer
  }
  return { positions: Float32Array.from(positions), indices: Uint32Array.from(indices) }
}
