import { Matrix3, Triangle, Vector3, type BufferAttribute, type Matrix4 } from 'three'
import { nearestTriangle, type Model } from '#assets'
import { sweep, vec3, type Vec2, type Vec3 } from '#math'

/** A point of the mesh: its triangle, and the weights of that triangle's second and third corners. */
export interface Spot {
  triangle: number
  weights: Vec2
}

export interface Sample {
  point: Vector3
  normal: Vector3
  uv: Vec2
}

export const CORNER_WEIGHTS: Vec2[] = [
  [0, 0],
  [1, 0],
  [0, 1],
]

const SPACING = 0.15
const MOST_TRIANGLES = 6000

/** Reads the mesh's attributes at a spot, taken through `matrix`. */
export function sampler({ geometry }: Model, matrix: Matrix4): (spot: Spot) => Sample {
  const normalMatrix = new Matrix3().getNormalMatrix(matrix)
  return ({ triangle, weights: [b, c] }) => {
    const [first, second, third] = [0, 1, 2].map((corner) => geometry.index!.getX(3 * triangle + corner))
    const blend = (name: string, component: number): number => {
      const values = geometry.attributes[name]
      return (
        (1 - b - c) * values.getComponent(first, component) +
        b * values.getComponent(second, component) +
        c * values.getComponent(third, component)
      )
    }
    const vector = (name: string): Vector3 => new Vector3(blend(name, 0), blend(name, 1), blend(name, 2))
    return {
      point: vector('position').applyMatrix4(matrix),
      normal: vector('normal').applyNormalMatrix(normalMatrix),
      uv: [blend('uv', 0), blend('uv', 1)],
    }
  }
}

function load(into: Triangle, { geometry }: Model, triangle: number): Triangle {
  const { index, attributes } = geometry
  return into.setFromAttributeAndIndices(
    attributes.position as BufferAttribute,
    index!.getX(3 * triangle),
    index!.getX(3 * triangle + 1),
    index!.getX(3 * triangle + 2),
  )
}

/** The spot nearest to a point of the fitted model's space. */
export function nearestSpot(model: Model, to: Vec3): Spot {
  const { triangle, weights } = nearestTriangle(model.geometry, vec3(to).applyMatrix4(model.fit.clone().invert()))
  return { triangle, weights: [weights.y, weights.z] }
}

/** Spots all over the mesh: several on a large triangle, and on only some triangles of a very fine mesh. */
export function spreadSpots(model: Model): Spot[] {
  const count = model.geometry.index!.count / 3
  const spots: Spot[] = []
  const corners: Triangle = new Triangle()
  for (let triangle = 0; triangle < count; triangle += Math.ceil(count / MOST_TRIANGLES)) {
    const cells = Math.ceil(
      (Math.sqrt(load(corners, model, triangle).getArea()) * model.fit.getMaxScaleOnAxis()) / SPACING,
    )
    const shares = cells > 1 ? sweep([1 / (3 * cells), 1 - 2 / (3 * cells)], cells - 1, (share) => share) : [1 / 3]
    for (const b of shares) for (const c of shares) if (b + c < 1) spots.push({ triangle, weights: [b, c] })
  }
  return spots
}
