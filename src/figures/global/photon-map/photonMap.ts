import type { Steps } from '#core'
import { dot3, minus, tripleAt, type Vec3 } from '#math'

/** A photon has come straight from a lamp, or by specular bounces alone, or by at least one diffuse one. */
export const KINDS = ['direct', 'caustic', 'indirect'] as const

// gather.frag.glsl reads the same layout.
const CELLS = 32
/** Both arrays are padded to whole rows of a texture this wide. */
export const ROW = 2048

/** Photons sorted by kind, then by the cell of a grid, with x running fastest. */
export interface PhotonMap {
  /** Four words each: x, y and z as floats, then colour and normal in bits. */
  photons: Uint32Array
  /** The index of each cell's first photon, and after the last cell the number of photons. */
  starts: Uint32Array
  gridOrigin: Vec3
  cellsPerUnit: Vec3
}

/** Seven bits for each channel and three for each component of the normal; the top two are left for the kind. */
export function packLook([red, green, blue]: Vec3, [x, y, z]: Vec3): number {
  const color = Math.round(127 * red) | (Math.round(127 * green) << 7) | (Math.round(127 * blue) << 14)
  return color | (Math.round(3 * x + 3) << 21) | (Math.round(3 * y + 3) << 24) | (Math.round(3 * z + 3) << 27)
}

export const colorOf = (look: number): Vec3 => [
  (look & 127) / 127,
  ((look >> 7) & 127) / 127,
  ((look >> 14) & 127) / 127,
]
export const normalOf = (look: number): Vec3 => [
  ((look >> 21) & 7) / 3 - 1,
  ((look >> 24) & 7) / 3 - 1,
  ((look >> 27) & 7) / 3 - 1,
]

export const firstOfKind = ({ starts }: PhotonMap, kind: number): number => starts[kind * CELLS ** 3]

type Grid = Pick<PhotonMap, 'gridOrigin' | 'cellsPerUnit'>

/** Whatever lies outside the grid belongs to its outermost cells. */
const cellAlong = ({ gridOrigin, cellsPerUnit }: Grid, axis: number, value: number): number =>
  Math.min(CELLS - 1, Math.max(0, Math.floor((value - gridOrigin[axis]) * cellsPerUnit[axis])))

/** Spans all but the farthest few, since a stray photon on an endless floor would stretch every cell. */
function gridAround(points: Float32Array, count: number): Grid {
  const taken = Math.min(count, 1000)
  const spans = [0, 1, 2].map((axis) => {
    const values = Float32Array.from(
      { length: taken },
      (_, index) => points[4 * Math.floor((index * count) / taken) + axis],
    ).sort()
    return [values[Math.floor(taken * 0.02)] ?? 0, values[Math.floor(taken * 0.98)] ?? 0]
  })
  return {
    gridOrigin: spans.map(([low]) => low) as Vec3,
    cellsPerUnit: spans.map(([low, high]) => CELLS / Math.max(high - low, 1e-2)) as Vec3,
  }
}

const CHUNK = 20_000

/** A counting sort, so ten times the photons take ten times as long. */
export function* sortIntoMap(stored: Uint32Array, count: number, progress: number): Steps<PhotonMap> {
  const points = new Float32Array(stored.buffer)
  const grid = gridAround(points, count)
  const padded = (length: number): number => ROW * Math.max(1, Math.ceil(length / ROW))
  const starts = new Uint32Array(padded(KINDS.length * CELLS ** 3 + 1))
  const cells = new Uint32Array(count)
  for (let index = 0, at = 0; index < count; index++, at += 4) {
    const layer = (stored[at + 3] >>> 30) * CELLS + cellAlong(grid, 2, points[at + 2])
    starts[
      (cells[index] = (layer * CELLS + cellAlong(grid, 1, points[at + 1])) * CELLS + cellAlong(grid, 0, points[at]))
    ]++
    if (index % CHUNK === 0) yield progress
  }
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1]
  const photons = new Uint32Array(4 * padded(count))
  for (let index = 0; index < count; index++) {
    const to = 4 * --starts[cells[index]]
    for (let word = 0; word < 4; word++) photons[to + word] = stored[4 * index + word]
    if (index % CHUNK === 0) yield progress
  }
  return { photons, starts, ...grid }
}

/** Photons count if they lie in a disc this thick, as a share of its radius, on a surface that faces the same way. */
const THICKNESS = 0.2
const LEAST_COSINE = 0.6

/** Calls `visit` for each photon of one kind in the disc around a point. */
export function forPhotonsNear(
  map: PhotonMap,
  kind: number,
  point: Vec3,
  normal: Vec3,
  radius: number,
  visit: (distanceSquared: number, look: number, at: Vec3) => void,
): void {
  const points = new Float32Array(map.photons.buffer)
  const [low, high] = [-radius, radius].map((reach) => point.map((value, axis) => cellAlong(map, axis, value + reach)))
  for (let z = low[2]; z <= high[2]; z++) {
    for (let y = low[1]; y <= high[1]; y++) {
      const row = ((kind * CELLS + z) * CELLS + y) * CELLS
      for (let photon = map.starts[row + low[0]]; photon < map.starts[row + high[0] + 1]; photon++) {
        const at = tripleAt(points, 4 * photon)
        const offset = minus(at, point)
        const look = map.photons[4 * photon + 3]
        if (dot3(offset, offset) >= radius * radius || Math.abs(dot3(offset, normal)) >= THICKNESS * radius) continue
        if (dot3(normalOf(look), normal) > LEAST_COSINE) visit(dot3(offset, offset), look, at)
      }
    }
  }
}
