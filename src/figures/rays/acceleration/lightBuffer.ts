// Haines and Greenberg's light buffer: a cube of directions round the light, or a square of them in 2D. Each cell lists
// the primitives that the light sees through it, nearest first. Node 0 is the cube, and its cells follow face by face.
import type { Steps } from '#core'
import { clamp, clipPolygon, minus, mix, tripleAt, type Vec3 } from '#math'
import type { LightBuffer, Soup } from './tree'

type Layout = Pick<LightBuffer, 'axes' | 'side'>

/** A primitive this near a cell counts as in it, so that rounding loses no hit on a boundary. */
const MARGIN = 1e-5

/** Face 2a looks along axis a, and face 2a + 1 against it. */
const faceOf = (face: number, { axes }: Layout): { axis: number; sign: number; across: number[] } => ({
  axis: face >> 1,
  sign: face & 1 ? -1 : 1,
  across: [0, 1, 2].filter((other) => other < axes && other !== face >> 1),
})

const cellsPerFace = ({ axes, side }: Layout): number => side ** (axes - 1)

/** `place` runs from −1 to 1 across a face. */
const cellAlong = (place: number, { side }: Layout): number => clamp(Math.floor(((place + 1) / 2) * side), 0, side - 1)

const nodeAt = (face: number, [column, row = 0]: number[], layout: Layout): number =>
  1 + face * cellsPerFace(layout) + row * layout.side + column

/** The cell that a direction from the light goes through. Its largest coordinate names the face. */
export function nodeTowards(direction: Vec3, layout: Layout): number {
  const sizes = direction.slice(0, layout.axes).map(Math.abs)
  const axis = sizes.indexOf(Math.max(...sizes))
  const face = 2 * axis + Number(direction[axis] < 0)
  const cell = faceOf(face, layout).across.map((other) => cellAlong(direction[other] / sizes[axis], layout))
  return nodeAt(face, cell, layout)
}

/** A cell's corners on the cube from −1 to 1, in order: two in 2D, and four in 3D. */
export function cellCorners(node: number, layout: Layout): Vec3[] {
  const { axes, side } = layout
  const { axis, sign, across } = faceOf(Math.floor((node - 1) / cellsPerFace(layout)), layout)
  const cell = [(node - 1) % side, Math.floor((node - 1) / side) % side]
  return (axes === 2 ? [0, 1] : [0, 1, 3, 2]).map((bits) => {
    const corner: Vec3 = [0, 0, 0]
    corner[axis] = sign
    across.forEach((other, index) => (corner[other] = (2 * (cell[index] + ((bits >> index) & 1))) / side - 1))
    return corner
  })
}

/** Clips a primitive, given from the light, to a face's pyramid, and takes the cells under the bounds of what is left. */
function nodesCovered(corners: Vec3[], face: number, layout: Layout): number[] {
  const { axis, sign, across } = faceOf(face, layout)
  let seen = corners
  for (const other of across)
    for (const wall of [-1, 1]) seen = clipPolygon(seen, (at) => sign * at[axis] + wall * at[other] + MARGIN, mix)
  if (seen.length === 0) return []
  const touchesLight = seen.some((at) => sign * at[axis] < MARGIN)
  const [[left, right], [bottom, top] = [0, 0]] = across.map((other) => {
    const places = touchesLight ? [-1, 1] : seen.map((at) => at[other] / (sign * at[axis]))
    return [Math.min(...places) - MARGIN, Math.max(...places) + MARGIN].map((place) => cellAlong(place, layout))
  })
  const nodes = []
  for (let row = bottom; row <= top; row++)
    for (let column = left; column <= right; column++) nodes.push(nodeAt(face, [column, row], layout))
  return nodes
}

/** `bounds` has each primitive's box. */
export function* buildLightBuffer(
  { triangles, axes }: Soup,
  bounds: Float32Array,
  position: Vec3,
  side: number,
): Steps<{ light: LightBuffer; lists: number[][] }> {
  const layout = { axes, side }
  const depths = Float64Array.from({ length: bounds.length / 6 }, (_, item) =>
    Math.hypot(...position.map((at, axis) => at - clamp(at, bounds[6 * item + axis], bounds[6 * item + axis + 3]))),
  )
  const lists = Array.from({ length: 2 * axes * cellsPerFace(layout) }, (): number[] => [])
  for (const [done, item] of [...depths.keys()].sort((a, b) => depths[a] - depths[b]).entries()) {
    const corners = [0, 3, 6].map((corner) => minus(tripleAt(triangles, 9 * item + corner), position))
    for (let face = 0; face < 2 * axes; face++)
      for (const node of nodesCovered(corners, face, layout)) lists[node - 1].push(item)
    if (done % 64 === 0) yield done / depths.length
  }
  return { light: { ...layout, position, depths }, lists }
}
