import { clamp, clipPolygon, mix, type Vec3 } from '#math'
import { complement, fromHsv, fromYuv, toYuv } from './conversions'

/** A colour model as a solid, cut open so that one colour lies on its surface. Colour is linear over each face. */
export interface Solid {
  place(rgb: Vec3): Vec3
  /** The colour nearest to a point of the drawing. */
  colorAt(point: Vec3): Vec3
  /** Convex polygons, and pairs of line ends, all as colours. */
  faces: Vec3[][]
  edges: Vec3[]
  /** The edges that the cut made. */
  cut: Vec3[]
  /** Whether the cut is a level slice, along which the handle slides. */
  isSliced: boolean
  axes: { from: Vec3; to: Vec3; name: string }[]
}

/** Bits 0, 1 and 2 of the index are red, green and blue. */
export const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map(
  (index) => [1, 2, 4].map((bit) => Number((index & bit) > 0)) as Vec3,
)
const CUBE_EDGES = CORNERS.flatMap((corner, index) =>
  [1, 2, 4].flatMap((bit) => (index & bit ? [] : [corner, CORNERS[index | bit]])),
)
const AXES = [0, 1, 2]

const inCube = (color: number[]): Vec3 => color.map((value) => clamp(value, 0, 1)) as Vec3

/** A rectangle across `axis` at `level`, between two opposite corners. */
function sheet(axis: number, level: number, low: Vec3, high: Vec3): Vec3[] {
  const u = (axis + 1) % 3
  const v = (axis + 2) % 3
  return [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
  ].map(([a, b]) => low.with(axis, level).with(u, a[u]).with(v, b[v]) as Vec3)
}

/** The cube without the box between the colour and the corner where all three amounts are full. */
function notchedCube(amounts: Vec3, toColor: (amounts: Vec3) => Vec3, names: string): Solid {
  const none = CORNERS[0]
  const full = CORNERS[7]
  const faces = AXES.flatMap((axis) => {
    const u = (axis + 1) % 3
    const v = (axis + 2) % 3
    return [
      sheet(axis, 0, none, full),
      sheet(axis, amounts[axis], amounts, full),
      sheet(axis, 1, none, full.with(u, amounts[u]) as Vec3),
      sheet(axis, 1, none.with(u, amounts[u]) as Vec3, full.with(v, amounts[v]) as Vec3),
    ]
  })
  const notch = AXES.flatMap((axis) =>
    sheet(axis, amounts[axis], amounts, full).flatMap((corner, at, all) => [corner, all[(at + 1) % 4]]),
  )
  return {
    place: toColor,
    colorAt: (point) => toColor(inCube(point)),
    faces: faces.map((face) => face.map(toColor)),
    edges: CUBE_EDGES,
    cut: notch.map(toColor),
    isSliced: false,
    axes: AXES.map((axis) => ({ from: none, to: none.with(axis, 1.3) as Vec3, name: names[axis] })),
  }
}

/** Seen along its grey diagonal, the cube is a hexagon; the height is the largest channel. */
function hexcone(value: number): Solid {
  const rim = (level: number): Vec3[] => [0, 60, 120, 180, 240, 300].map((hue) => fromHsv([hue, 1, level]))
  const sides = (level: number): Vec3[][] => rim(level).map((color, at, all) => [color, all[(at + 1) % 6]])
  return {
    place: ([red, green, blue]) => [
      0.5 + 0.7 * (red - (green + blue) / 2),
      1.15 * Math.max(red, green, blue) - 0.15,
      0.5 - 0.35 * Math.sqrt(3) * (green - blue),
    ],
    colorAt([x, , z]) {
      const along = (x - 0.5) / 0.7
      const across = (0.5 - z) / (0.7 * Math.sqrt(3))
      const channels = [along, across, -across]
      const most = Math.max(...channels)
      const least = Math.min(...channels)
      return inCube(channels.map((channel) => value - (most - channel) * Math.min(1, value / (most - least || 1))))
    },
    faces: sides(value).flatMap((side) => [
      [...side, CORNERS[0]],
      [...side, [value, value, value] as Vec3],
    ]),
    edges: [...sides(1).flat(), ...rim(1).flatMap((color) => [CORNERS[0], color])],
    cut: sides(value).flat(),
    isSliced: true,
    axes: [{ from: [0.5, -0.15, 0.5], to: [0.5, 1.35, 0.5], name: 'V' }],
  }
}

/** The cube stood on its black corner and sheared, with all that is brighter than `luma` cut away. */
function lumaSlice(luma: number): Solid {
  const below = (face: Vec3[]): Vec3[] => clipPolygon(face, (color) => luma - toYuv(color)[0], mix)
  const sides = AXES.flatMap((axis) => [0, 1].map((level) => below(sheet(axis, level, CORNERS[0], CORNERS[7]))))
  const angleOf = (color: Vec3): number => Math.atan2(toYuv(color)[2], toYuv(color)[1])
  const lid = sides
    .flat()
    .filter((color) => Math.abs(toYuv(color)[0] - luma) < 1e-9)
    .sort((a, b) => angleOf(a) - angleOf(b))
  const grey: Vec3 = [luma, luma, luma]
  return {
    place(color) {
      const [y, u, v] = toYuv(color)
      return [0.5 + 1.3 * u, 1.3 * y - 0.15, 0.5 - 1.3 * v]
    },
    colorAt([x, , z]) {
      const color = fromYuv([luma, (x - 0.5) / 1.3, (0.5 - z) / 1.3])
      // Towards grey, so that the luma stays.
      return inCube(
        mix(
          grey,
          color,
          Math.min(
            1,
            ...color.map((value) => (value > 1 ? (1 - luma) / (value - luma) : value < 0 ? luma / (luma - value) : 1)),
          ),
        ),
      )
    },
    faces: [...sides, lid],
    edges: CUBE_EDGES,
    cut: lid.flatMap((color, at) => [color, lid[(at + 1) % lid.length]]),
    isSliced: true,
    axes: [
      { from: [0.5, -0.15, 0.5], to: [0.5, 1.4, 0.5], name: 'Y' },
      { from: [0.5, 1.3 * luma - 0.149, 0.5], to: [1.35, 1.3 * luma - 0.149, 0.5], name: 'U' },
      { from: [0.5, 1.3 * luma - 0.149, 0.5], to: [0.5, 1.3 * luma - 0.149, -0.55], name: 'V' },
    ],
  }
}

export function solidOf(display: string, rgb: Vec3): Solid {
  if (display === 'hsv') return hexcone(Math.max(...rgb))
  if (display === 'yuv') return lumaSlice(toYuv(rgb)[0])
  return display === 'cmyk' ? notchedCube(complement(rgb), complement, 'CMY') : notchedCube(rgb, (same) => same, 'RGB')
}
