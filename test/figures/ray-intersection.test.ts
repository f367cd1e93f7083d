import { Box3, Plane, Ray, ShapeUtils, Sphere, Triangle, Vector2, Vector3 } from 'three'
import { ConvexHull } from 'three/addons/math/ConvexHull.js'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { model } from '../../src/figures/rays/ray-intersection/model'
import { params } from '../../src/figures/rays/ray-intersection/params'
import { randomStream } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'

const random = randomStream(11)
const point = (reach = 2) => new Vector3(random(), random(), random()).subScalar(0.5).multiplyScalar(2 * reach)
const points = (count) => Array.from({ length: count }, () => point())
const arrays = (vectors) => vectors.map((vector) => vector.toArray())
const found = () => new Vector3()

function triangleCase(method) {
  const corners = points(3)
  return [
    { shape: 'triangle', method, triangle: arrays(corners) },
    (ray) => ray.intersectTriangle(...corners, false, found()),
  ]
}

/** Each gives params, and three's own answer for a ray. */
const CASES = {
  sphere() {
    const sphere = new Sphere(point(1), 0.5 + 2 * random())
    return [
      { shape: 'sphere', center: sphere.center.toArray(), radius: sphere.radius },
      (ray) => ray.intersectSphere(sphere, found()),
    ]
  },
  plane() {
    const plane = new Plane(point(), random())
    return [
      { shape: 'plane', plane: [...plane.normal, plane.constant] },
      (ray) => ray.intersectPlane(plane.normalize(), found()),
    ]
  },
  segment() {
    const [a, b] = points(2).map((end) => end.setZ(0))
    const flat = ({ origin, direction }) => new Ray(origin.setZ(0), direction.setZ(0).normalize())
    return [
      { shape: 'segment', segment: [a, b].map(({ x, y }) => [x, y]) },
      (ray) => flat(ray).intersectTriangle(a, b.clone().setZ(-1), b.clone().setZ(1), false, found()),
    ]
  },
  'Möller–Trumbore': () => triangleCase('moller-trumbore'),
  projection: () => triangleCase('projection'),
  polygon() {
    const polygon = params.polygon.default
    const triangles = ShapeUtils.triangulateShape(
      polygon.map((corner) => new Vector2(...corner)),
      [],
    ).map((face) => face.map((index) => new Vector3(...polygon[index], 0)))
    return [
      { shape: 'polygon', polygon },
      (ray) => triangles.map((corners) => ray.intersectTriangle(...corners, false, found())).find(Boolean),
    ]
  },
  box() {
    const corners = points(2)
    return [
      { shape: 'box', box: arrays(corners) },
      (ray) => ray.intersectBox(new Box3().setFromPoints(corners), found()),
    ]
  },
  polyhedron() {
    const hull = new ConvexHull().setFromPoints(points(7))
    const triangles = hull.faces.map(({ edge }) => [edge, edge.next, edge.next.next].map((side) => side.head().point))
    const nearest = (ray) =>
      triangles
        .flatMap((corners) => ray.intersectTriangle(...corners, false, found()) ?? [])
        .sort((a, b) => a.distanceTo(ray.origin) - b.distanceTo(ray.origin))[0]
    return [{ shape: 'polyhedron', planes: hull.faces.map(({ normal, constant }) => [...normal, -constant]) }, nearest]
  },
}

describe('ray-intersection', () => {
  test.each(Object.keys(CASES))('%s agrees with three on random rays', (name) => {
    let hits = 0
    for (let round = 0; round < 1500; round++) {
      const [settings, theirs] = CASES[name]()
      const origin = point(3)
      const direction = point(1.5).sub(origin)
      const ours = model({ ...settings, origin: origin.toArray(), direction: direction.toArray() })
      expectClose(ours.point ?? [], theirs(new Ray(origin, direction.normalize())) ?? [], 1e-7)
      if (ours.hit && settings.triangle)
        expectClose(
          ours.barycentric,
          new Triangle(...settings.triangle.map((corner) => new Vector3(...corner))).getBarycoord(
            new Vector3(...ours.point),
            found(),
          ),
          1e-6,
        )
      hits += ours.hit
    }
    expect([hits > 100, hits < 1450]).toEqual([true, true])
  })

  const ALONG_X = {
    direction: [1, 0, 0],
    radius: 1,
    box: [
      [-1, -1, -1],
      [1, 1, 1],
    ],
    plane: [0, 1, 0, 0],
    segment: [
      [0, 0],
      [2, 0],
    ],
    triangle: [
      [0, 0, 0],
      [1, 0, 0],
      [0, 0, 1],
    ],
  }
  test.each([
    ['sphere', [-3, 1, 0], 'grazing', 3],
    ['sphere', [0.5, 0, 0], 'inside', 0.5],
    ['sphere', [3, 0, 0], 'behind', null],
    ['plane', [0, 1, 0], 'parallel', null],
    ['plane', [0, 0, 0], 'parallel', null],
    ['segment', [-1, 1, 0], 'parallel', null],
    ['triangle', [-1, 0, 0.2], 'parallel', null],
    ['polygon', [-3, 0, 1], 'parallel', null],
    ['box', [-3, 2, 0], 'parallel', null],
    ['box', [-3, 1, 0], 'hit', 2],
    ['box', [0, 0, 0], 'inside', 1],
    ['polyhedron', [0, 0, 0], 'inside', 1],
    ['polyhedron', [-3, -1, 0], 'parallel', null],
  ])('%s from %j is %s', async (shape, origin, outcome, t) => {
    expect(await compute('ray-intersection', { ...ALONG_X, shape, origin })).toMatchObject({ outcome, t })
  })

  test('a box’s edge is grazed, a corner of the polygon is not crossed twice, and no direction is explained', async () => {
    expect(
      await compute('ray-intersection', { ...ALONG_X, shape: 'box', origin: [-2, 0, 0], direction: [1, 1, 0] }),
    ).toMatchObject({ outcome: 'grazing', t: 1 })
    const diamond = {
      shape: 'polygon',
      polygon: [
        [-1, 0],
        [0, -1],
        [1, 0],
        [0, 1],
      ],
      direction: [0, 0, -1],
    }
    expect(await compute('ray-intersection', { ...diamond, origin: [0, 0, 1] })).toMatchObject({
      hit: true,
      crossings: 1,
    })
    expect(await compute('ray-intersection', { ...diamond, origin: [-2, 0, 1] })).toMatchObject({
      hit: false,
      crossings: 2,
    })
    expect(await compute('ray-intersection', { direction: [0, 0, 0] })).toMatchObject({
      outcome: 'degenerate',
      hit: false,
    })
  })

  test('the exercise’s sphere, by hand', async () => {
    const {
      discriminant,
      t,
      point: hit,
    } = await compute('ray-intersection', { radius: 1, origin: [-3, 0.6, 0], direction: [2, 0, 0] })
    expectClose([discriminant, t, ...hit], [144 - 16 * 8.36, 1.1, -0.8, 0.6, 0])
  })
})
