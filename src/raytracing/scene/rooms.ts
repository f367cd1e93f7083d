import type { Vec3 } from '../../math/tuples'
import type { RayObject, RayScene } from './schema'

const WHITE: Vec3 = [0.75, 0.75, 0.75]

const wall = (point: Vec3, normal: Vec3, color = WHITE): RayObject => ({
  type: 'plane',
  point,
  normal,
  size: [2, 2],
  color,
})

/** Floor, ceiling, back, left and right. The front is open. */
const WALLS = [
  wall([0, 0, 0], [0, 1, 0]),
  wall([0, 2, 0], [0, -1, 0]),
  wall([0, 1, -1], [0, 0, 1]),
  wall([-1, 1, 0], [1, 0, 0], [0.75, 0.12, 0.09]),
  wall([1, 1, 0], [-1, 0, 0], [0.14, 0.55, 0.2]),
]

const lamp = (side: number, radiance: number): RayObject => ({
  type: 'plane',
  point: [0, 1.99, 0],
  normal: [0, -1, 0],
  size: [side, side],
  color: [0, 0, 0],
  emission: [radiance, radiance, radiance],
})

const room = (...objects: RayObject[]): RayScene => ({
  objects: [...WALLS, ...objects],
  camera: { position: [0, 1, 3.9], target: [0, 1, 0], fovy: 38 },
  background: [0, 0, 0],
})

const TALL_BOX: RayObject = { type: 'box', center: [-0.36, 0.6, -0.32], size: [0.6, 1.2, 0.6], turn: 19, color: WHITE }
const GLASS = { color: [1, 1, 1] as Vec3, kr: 0.06, kt: 0.94 }

/** After the box of Goral, Torrance, Greenberg and Battaile (Cornell, 1984). Every surface is diffuse. */
export const CORNELL_BOX = room(lamp(0.8, 9), TALL_BOX, {
  type: 'box',
  center: [0.38, 0.3, 0.34],
  size: [0.6, 0.6, 0.6],
  turn: -17,
  color: WHITE,
})

export const BOX_AND_GLASS = room(lamp(0.9, 7), TALL_BOX, {
  type: 'sphere',
  center: [0.45, 0.34, 0.35],
  radius: 0.34,
  ...GLASS,
})

export const MIRROR_AND_GLASS = room(
  lamp(0.5, 24),
  { type: 'sphere', center: [-0.48, 0.38, -0.35], radius: 0.38, color: [1, 1, 1], kr: 0.95, kd: 0 },
  { type: 'sphere', center: [0.36, 0.58, 0.2], radius: 0.36, ...GLASS },
)

/** A closed room where every surface emits 0.25 and reflects a half, so that the radiance is 0.5 everywhere. */
export const FURNACE: RayScene = {
  objects: [
    ...WALLS,
    wall([0, 1, 1], [0, 0, -1]),
    { type: 'sphere', center: [0.2, 0.7, -0.4], radius: 0.3 } as RayObject,
  ].map((object) => ({ ...object, color: [0.5, 0.5, 0.5], emission: [0.25, 0.25, 0.25] })),
  camera: { position: [0, 1, 0.95], target: [0, 1, 0], fovy: 70 },
}
