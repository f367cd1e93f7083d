import { Matrix4, Vector3 } from 'three'
import type { Model } from '#assets'
import { randomStream, type Vec2 } from '#math'
import { HALF } from './params'
import type { Soup } from './tree'

const WALL_HEIGHT = 1e4
const MOST_TRIES = 200

/** Convex polygons that do not touch. Each side is a triangle that the plane z = 0 cuts along that side. */
export function polygonSoup(objects: number, seed: number): Soup {
  const random = randomStream(seed)
  const discs: { centre: Vec2; radius: number }[] = []
  const numbers: number[] = []
  const objectStarts: number[] = []
  for (let tries = 0; discs.length < objects; tries++) {
    const radius = (0.42 + 0.5 * random()) / (1 + tries / MOST_TRIES)
    const centre = [random(), random()].map((share) => (2 * share - 1) * (HALF - radius - 0.1)) as Vec2
    if (
      discs.some(
        (disc) => Math.hypot(disc.centre[0] - centre[0], disc.centre[1] - centre[1]) < disc.radius + radius + 0.15,
      )
    )
      continue
    discs.push({ centre, radius })
    objectStarts.push(numbers.length / 9)
    const sides = 3 + Math.floor(3 * random())
    const turn = random()
    const corners = Array.from({ length: sides }, (_, corner) => {
      const angle = 2 * Math.PI * (turn + (corner + 0.3 * random()) / sides)
      return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)]
    })
    corners.forEach((corner, index) =>
      numbers.push(
        ...corner,
        0,
        ...corners[(index + 1) % sides],
        -WALL_HEIGHT,
        ...corners[(index + 1) % sides],
        WALL_HEIGHT,
      ),
    )
  }
  return { triangles: Float32Array.from(numbers), axes: 2, objectStarts }
}

export const modelMatrix = ({ fit }: Model): Matrix4 => new Matrix4().makeScale(HALF, HALF, HALF).multiply(fit)

const soups = new WeakMap<Model, Soup & { id: number }>()
let lastId = 0

export function modelSoup(model: Model): Soup & { id: number } {
  if (!soups.has(model)) {
    const { index, attributes } = model.geometry
    const matrix = modelMatrix(model)
    const point = new Vector3()
    const triangles = new Float32Array(3 * index!.count)
    for (let corner = 0; corner < index!.count; corner++)
      point
        .fromBufferAttribute(attributes.position, index!.getX(corner))
        .applyMatrix4(matrix)
        .toArray(triangles, 3 * corner)
    soups.set(model, { triangles, axes: 3, id: ++lastId })
  }
  return soups.get(model)!
}
