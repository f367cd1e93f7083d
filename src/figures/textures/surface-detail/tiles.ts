import { Matrix4 } from 'three'
import { radians, type Vec2 } from '#math'
import { TECHNIQUES, type Params } from './params'

export interface Tile {
  technique: Params['technique']
  centre: Vec2
  /** From the tangent frame, with the patch at 0…1, to the picture. */
  matrix: Matrix4
}

/** From the patch's frame, where z is up, to the picture. */
export const turnOf = ({ azimuth, elevation }: Params): Matrix4 =>
  new Matrix4().makeRotationX(radians(elevation - 90)).multiply(new Matrix4().makeRotationZ(-radians(azimuth)))

/** The same for a model, where y is up. */
export const modelTurnOf = (params: Params): Matrix4 =>
  turnOf(params).multiply(new Matrix4().makeRotationX(Math.PI / 2))

/** The patches turn in front of a fixed orthographic camera, so that all are seen from the very same direction. */
export function layOut(params: Params, columns = 3): { tiles: Tile[]; cell: Vec2; reach: Vec2 } {
  const { compare, technique, elevation, depth } = params
  const cell: Vec2 = [1.46, 1.3 * Math.sin(radians(elevation)) + depth + (compare ? 0.17 : 0.08)]
  const rows = TECHNIQUES.length / columns
  const turn = turnOf(params)
  const tiles = (compare ? TECHNIQUES : [technique]).map((one, index) => {
    const centre: Vec2 = compare
      ? [((index % columns) - (columns - 1) / 2) * cell[0], ((rows - 1) / 2 - Math.floor(index / columns)) * cell[1]]
      : [0, 0]
    const matrix = turn
      .clone()
      .setPosition(centre[0], centre[1] + (compare ? depth / 2 - 0.05 : one === 'displacement' ? 0.7 * depth : 0), 0)
      .multiply(new Matrix4().makeTranslation(-0.5, -0.5, 0))
    return { technique: one, centre, matrix }
  })
  return {
    tiles,
    cell,
    // Relief mapping that discards shows the polygon above, and the foot of its box below.
    reach: compare
      ? [(columns * cell[0]) / 2, (rows * cell[1]) / 2]
      : [
          cell[0] / 2,
          (cell[1] - (technique === 'displacement' ? depth / 2 : depth)) / 2.05 +
            (technique === 'relief' && params.silhouette ? 0.8 * depth : 0),
        ],
  }
}
