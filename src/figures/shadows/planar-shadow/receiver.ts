import { Float32BufferAttribute, Matrix4, PlaneGeometry, Quaternion, Vector3, type Plane } from 'three'
import { block, COLORS, part, type Part } from '#assets'
import type { Vec2 } from '#math'

const COLUMNS = 8
const ROWS = 6
const UP = new Vector3(0, 1, 0)

/** Tiled, which shows whether a shadow keeps the pattern under it. */
const tiles = new PlaneGeometry(1, 1, COLUMNS, ROWS).rotateX(-Math.PI / 2).toNonIndexed()
const shades = Array.from({ length: COLUMNS * ROWS }, (_, tile) => ((tile + Math.floor(tile / COLUMNS)) % 2 ? 1 : 0.8))
tiles.setAttribute(
  'color',
  new Float32BufferAttribute(
    shades.flatMap((shade) => Array<number>(18).fill(shade)),
    3,
  ),
)

/** The receiver, as near the origin as its plane allows, and a slab under it that gives it some body. */
export function receiverParts(plane: Plane, [width, depth]: Vec2): { receiver: Part; slab: Part; toWorld: Matrix4 } {
  const turn = new Quaternion().setFromUnitVectors(UP, plane.normal)
  const toWorld = new Matrix4().makeRotationFromQuaternion(turn).setPosition(plane.coplanarPoint(new Vector3()))
  const receiver = part(tiles, COLORS.paper, { scale: [width, 1, depth] })
  const slab = block(COLORS.paper, [0, -0.13, 0], [width, 0.12, depth])
  for (const { matrix } of [receiver, slab]) matrix.premultiply(toWorld)
  return { receiver, slab, toWorld }
}
