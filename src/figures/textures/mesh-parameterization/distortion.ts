import { degrees, lengthOf, nextCorner, previousCorner, rememberLast, type Topology } from '#math'
import { angleAt, areaVector, twiceFlatArea } from './triangles'

/** An area of the layout that is only rounding, as of a triangle seen edge-on. */
const ROUNDING = 1e-15

const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0)

/** A drag of a pin changes none of this. */
const onSurface = rememberLast((mesh: Topology) => {
  const areas = Float64Array.from({ length: mesh.indices.length / 3 }, (_, face) => lengthOf(areaVector(mesh, face)))
  const total = sumOf(areas)
  return {
    angles: Float64Array.from(mesh.indices, (_, corner) => angleAt(mesh, corner)),
    shares: areas.map((area) => area / total),
  }
})

/** How each face of the layout differs from its original, and the whole. */
export function distortionOf(mesh: Topology, layout: Float64Array, indices: Uint32Array) {
  const { angles, shares } = onSurface(mesh)
  const flatAreas = shares.map((_, face) => twiceFlatArea(layout, indices, face))
  const flatTotal = sumOf(flatAreas.map(Math.abs)) || 1
  const flatAngle = (corner: number, twiceArea: number): number => {
    const here = 2 * indices[corner]
    const next = 2 * indices[nextCorner(corner)]
    const previous = 2 * indices[previousCorner(corner)]
    const along = (axis: number): number =>
      (layout[next + axis] - layout[here + axis]) * (layout[previous + axis] - layout[here + axis])
    return Math.atan2(Math.abs(twiceArea), along(0) + along(1))
  }
  const angleChanges = flatAreas.map((twiceArea, face) => {
    let sum = 0
    for (let corner = 3 * face; corner < 3 * face + 3; corner++)
      sum += Math.abs(flatAngle(corner, twiceArea) - angles[corner])
    return degrees(sum / 3)
  })
  const areaRatios = flatAreas.map((twiceArea, face) => Math.abs(twiceArea) / flatTotal / shares[face])
  const flips = flatAreas.map((twiceArea) => Number(twiceArea < -ROUNDING))
  return {
    angleChanges,
    areaRatios,
    flips,
    flippedCount: sumOf(flips),
    angleDistortion: sumOf(angleChanges.map((change, face) => shares[face] * change)),
    areaDistortion: sumOf(areaRatios.map((ratio, face) => shares[face] * Math.abs(ratio - 1))) / 2,
  }
}
