import { mix, plus, scaled, toLinear, tripleAt, type Vec2, type Vec3, type Vec4 } from '#math'

// Ways to find a pixel's colour from its footprint. Points are in texels of level 0, and colours are linear.

/** A repeating image, as the running sums of its rows: entry i of a row is the sum of its first i texels. */
export interface Summed {
  size: Vec2
  sums: Float32Array
}

/** The parallelogram that a pixel covers in the texture. */
export interface Footprint {
  centre: Vec2
  derivatives: Vec4
}

const DECODED = Array.from({ length: 256 }, (_, byte) => toLinear([byte / 255, 0, 0])[0])

/** `bytes` are sRGB and alpha. */
export function summed(bytes: Uint8Array, size: Vec2): Summed {
  const [width, height] = size
  const sums = new Float32Array(3 * (width + 1) * height)
  for (let texel = 0; texel < width * height; texel++) {
    const at = 3 * (texel + Math.floor(texel / width))
    for (let channel = 0; channel < 3; channel++)
      sums[at + 3 + channel] = sums[at + channel] + DECODED[bytes[4 * texel + channel]]
  }
  return { size, sums }
}

/** The integral of the image along its row, from u = 0 to this point. */
function sumUpTo({ size: [width, height], sums }: Summed, [u, v]: Vec2): Vec3 {
  const row = Math.floor(v) - height * Math.floor(v / height)
  const entry = (column: number): Vec3 => tripleAt(sums, 3 * (row * (width + 1) + column))
  const repeats = Math.floor(u / width)
  const column = Math.floor(u) - repeats * width
  return plus(mix(entry(column), entry(column + 1), u - Math.floor(u)), entry(width), repeats)
}

const pointIn = ({ centre: [u, v], derivatives: [dudx, dvdx, dudy, dvdy] }: Footprint, x: number, y: number): Vec2 => [
  u + x * dudx + y * dudy,
  v + x * dvdx + y * dvdy,
]

/**
 * The mean of the texels, each weighted by the area of it that the footprint covers. By Green's theorem, that is an
 * integral of the rows' sums round the outline, so the work grows with the footprint's length and not its area.
 */
export function exactAverage(image: Summed, footprint: Footprint): Vec3 {
  const [dudx, dvdx, dudy, dvdy] = footprint.derivatives
  const area = dudx * dvdy - dvdx * dudy
  if (Math.abs(area) < 1e-9) return supersampled(image, footprint, 16)
  const corners = [
    [-0.5, -0.5],
    [0.5, -0.5],
    [0.5, 0.5],
    [-0.5, 0.5],
  ].map(([x, y]) => pointIn(footprint, x, y))
  let total: Vec3 = [0, 0, 0]
  corners.forEach((from, side) => {
    const to = corners[(side + 1) % 4]
    // The shares of the side at which it next crosses a column and a row. Within one texel, the sum is linear.
    const strides = [0, 1].map((axis) => 1 / Math.abs(to[axis] - from[axis]))
    const crossings = from.map((start, axis) =>
      to[axis] === start
        ? Infinity
        : strides[axis] * (to[axis] > start ? Math.ceil(start) - start : start - Math.floor(start)),
    )
    for (let share = 0; share < 1;) {
      const axis = crossings[0] < crossings[1] ? 0 : 1
      const end = Math.min(crossings[axis], 1)
      total = plus(total, sumUpTo(image, mix(from, to, (share + end) / 2)), (end - share) * (to[1] - from[1]))
      crossings[axis] += strides[axis]
      share = end
    }
  })
  return scaled(total, 1 / area)
}

/** One lookup in a level of this size, whose texels are each the average of those under them. */
function lookUp(image: Summed, point: Vec2, levelSize: number[], isNearest = false): Vec3 {
  const [wide, tall] = image.size.map((side, axis) => side / levelSize[axis])
  const texel = (column: number, row: number): Vec3 =>
    exactAverage(image, { centre: [(column + 0.5) * wide, (row + 0.5) * tall], derivatives: [wide, 0, 0, tall] })
  const x = point[0] / wide - 0.5
  const y = point[1] / tall - 0.5
  if (isNearest) return texel(Math.round(x), Math.round(y))
  const along = (row: number): Vec3 => mix(texel(Math.floor(x), row), texel(Math.floor(x) + 1, row), x - Math.floor(x))
  return mix(along(Math.floor(y)), along(Math.floor(y) + 1), y - Math.floor(y))
}

const meanColor = (colors: Vec3[]): Vec3 =>
  scaled(
    colors.reduce((sum, color) => plus(sum, color)),
    1 / colors.length,
  )

/** An even grid of `side` × `side` points in the pixel. */
export function samplePoints(footprint: Footprint, side: number): Vec2[] {
  const offset = (index: number): number => (index + 0.5) / side - 0.5
  return Array.from({ length: side ** 2 }, (_, at) =>
    pointIn(footprint, offset(at % side), offset(Math.floor(at / side))),
  )
}

/** The mean of bilinear samples of level 0. */
export function supersampled(image: Summed, footprint: Footprint, side: number): Vec3 {
  return meanColor(samplePoints(footprint, side).map((point) => lookUp(image, point, image.size)))
}

/** What the chosen filter makes of the levels that it reads, with `samples` lookups along the footprint in each. */
export function filtered(
  image: Summed,
  footprint: Footprint,
  read: { levels: number[]; levelSizes: number[][]; blend: number; samples: number },
  isNearest: boolean,
): Vec3 {
  const [dudx, dvdx, dudy, dvdy] = footprint.derivatives
  const isLongInX = Math.hypot(dudx, dvdx) > Math.hypot(dudy, dvdy)
  const taps = Array.from({ length: read.samples }, (_, tap) => (tap + 1) / (read.samples + 1) - 0.5).map((offset) =>
    isLongInX ? pointIn(footprint, offset, 0) : pointIn(footprint, 0, offset),
  )
  const [finer, coarser = finer] = read.levels.map((level) =>
    meanColor(taps.map((tap) => lookUp(image, tap, read.levelSizes[level], isNearest))),
  )
  return mix(finer, coarser, read.blend)
}
