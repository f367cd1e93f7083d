import { BoxGeometry, BufferAttribute, BufferGeometry, Ray, Vector3 } from 'three'
import { castRay, normalAt, part, welded } from '#assets'
import { dot3, fractionOf, rememberLast, scramble, smoothstep, type Vec2, type Vec3 } from '#math'
import type { Spot } from './frames'

// The two meshes of the baking: a cratered moon, and a plain ball to stand for it. Each is a cube, blown up.

const DETAILED_CELLS = 44
const SIMPLE_CELLS = 3
const CRATER_COUNT = 70
/** The cube's faces lie three by two in the map, each inside this margin. */
const MARGIN = 0.03
export const MAP_SIZE: Vec2 = [384, 256]

/** Spread evenly, by the golden angle. */
const CRATERS = Array.from({ length: CRATER_COUNT }, (_, index) => {
  const y = 1 - (2 * index + 1) / CRATER_COUNT
  const turn = index * Math.PI * (3 - Math.sqrt(5))
  const centre: Vec3 = [Math.sqrt(1 - y * y) * Math.cos(turn), y, Math.sqrt(1 - y * y) * Math.sin(turn)]
  return { centre, radius: 0.11 + 0.17 * fractionOf(scramble(index + 7)) ** 2 }
})

/** The moon's radius in a direction. */
export function radiusTowards(direction: Vec3): number {
  return CRATERS.reduce((sum, { centre, radius }) => {
    const out = Math.sqrt(Math.max(0, 2 - 2 * dot3(direction, centre))) / radius
    return out > 1.5
      ? sum
      : sum + radius * (0.42 * smoothstep(0.1, 1.05, out) - 0.28 - 0.14 * smoothstep(0.9, 1.5, out))
  }, 1)
}

function blownUp(cells: number, radiusAt: (direction: Vec3) => number): BufferGeometry {
  const geometry = new BoxGeometry(2, 2, 2, cells, cells, cells)
  const { position, normal, uv } = geometry.attributes
  const direction = new Vector3()
  for (let vertex = 0; vertex < position.count; vertex++) {
    // The tangent spaces the vertices evenly by angle.
    direction
      .fromArray([0, 1, 2].map((axis) => Math.tan((position.getComponent(vertex, axis) * Math.PI) / 4)))
      .normalize()
    normal.setXYZ(vertex, ...direction.toArray())
    position.setXYZ(vertex, ...direction.multiplyScalar(radiusAt(direction.toArray())).toArray())
    const face = Math.floor(vertex / (cells + 1) ** 2)
    const [s, t] = [uv.getX(vertex), uv.getY(vertex)].map((share) => MARGIN + (1 - 2 * MARGIN) * share)
    uv.setXY(vertex, ((face % 3) + s) / 3, (Math.floor(face / 3) + t) / 2)
  }
  geometry.clearGroups()
  return geometry
}

export const moonMeshes = rememberLast(() => {
  const faces = blownUp(DETAILED_CELLS, radiusTowards)
  const { positions, indices } = welded({
    positions: faces.attributes.position.array as Float32Array,
    indices: Uint32Array.from(faces.index!.array),
  })
  const detailed = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1))
  detailed.computeVertexNormals()
  const simple = blownUp(SIMPLE_CELLS, () => 1.03)
  simple.computeTangents()
  return { detailed, simple }
})

/**
 * One texel's worth of baking. A ray starts `cage` above the simple mesh and goes as far under it, along its normal.
 * The detailed mesh's normal where it hits is stored in the simple mesh's tangent frame.
 */
export function bakeAt({ point, frame }: Spot, detailed: BufferGeometry, cage: number) {
  const up = new Vector3().setFromMatrixColumn(frame, 2)
  const ray = new Ray(point.clone().addScaledVector(up, cage), up.negate())
  const hit = castRay([part(detailed)], ray, 0, 2 * cage)
  return (
    hit && {
      hit: hit.point,
      height: cage - hit.distance,
      normal: normalAt(hit).transformDirection(frame.clone().transpose()).toArray(),
    }
  )
}
