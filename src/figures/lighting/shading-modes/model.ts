import { Euler, Matrix4, Vector3, type BufferGeometry } from 'three'
import type { Assets } from '#assets'
import { dot, dot3, minus, plus, radians, scaled, specularCosineOf, sweep, unit, type Vec2, type Vec3 } from '#math'
import { buildMesh } from './mesh'
import type { Mode, Params } from './params'

// All of this is in eye space, under an orthographic camera: V is (0, 0, 1) everywhere.

/** Fragments are counted for a picture in which one unit is this many pixels. */
const PIXELS_PER_UNIT = 100

interface Face {
  points: Vec3[]
  normals: Vec3[]
  normal: Vec3
}

/** N · L, and R · V or N · H. */
function cosines(point: Vec3, N: Vec3, { lightPosition, specularModel }: Params): Vec2 {
  const L = unit(minus(lightPosition, point))
  return [dot3(N, L), specularCosineOf(specularModel, N, L, [0, 0, 1])]
}

function intensity([nDotL, specular]: number[], { ka, kd, ks, shininess }: Params): number {
  return nDotL > 0 ? ka + kd * nDotL + ks * Math.max(specular, 0) ** shininess : ka
}

const blend = (vectors: Vec3[], weights: Vec3): Vec3 =>
  plus(plus(scaled(vectors[0], weights[0]), vectors[1], weights[1]), vectors[2], weights[2])

/** The four modes differ only in what is interpolated before the lighting formula is finished. */
function shade(
  { points, normals, normal }: Face,
  weights: Vec3,
  params: Params,
): Record<Mode, number> & { atVertices: number[] } {
  const vertexCosines = points.map((point, corner) => cosines(point, normals[corner], params))
  const atVertices = vertexCosines.map((pair) => intensity(pair, params))
  return {
    atVertices,
    flat: intensity(cosines(blend(points, [1 / 3, 1 / 3, 1 / 3]), normal, params), params),
    gouraud: dot(atVertices, weights),
    'dot-products': intensity(
      [0, 1].map((which) =>
        dot(
          vertexCosines.map((pair) => pair[which]),
          weights,
        ),
      ),
      params,
    ),
    phong: intensity(cosines(blend(points, weights), unit(blend(normals, weights)), params), params),
  }
}

const area = (a: number[], b: number[], c: number[]): number =>
  ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2

/** The front faces that cross the line at height `y`, and the area on screen of all front faces. */
function scan({ attributes }: BufferGeometry, turn: Matrix4, y: number): { faces: Face[]; frontArea: number } {
  const vector = new Vector3()
  const read = (name: string, corner: number): Vec3 =>
    vector.fromBufferAttribute(attributes[name], corner).applyMatrix4(turn).toArray()
  const faces: Face[] = []
  let frontArea = 0
  for (let first = 0; first < attributes.position.count; first += 3) {
    const a = read('position', first)
    const b = read('position', first + 1)
    const c = read('position', first + 2)
    if (area(a, b, c) < 1e-12) continue
    frontArea += area(a, b, c)
    if (Math.min(a[1], b[1], c[1]) > y || Math.max(a[1], b[1], c[1]) < y) continue
    faces.push({
      points: [a, b, c],
      normals: [0, 1, 2].map((corner) => read('normal', first + corner)),
      normal: read('faceNormal', first),
    })
  }
  return { faces, frontArea }
}

function nearestAt(faces: Face[], at: Vec2): { face: Face; weights: Vec3 } | undefined {
  const covering = faces.flatMap((face) => {
    const [a, b, c] = face.points
    const weights = scaled([area(at, b, c), area(a, at, c), area(a, b, at)], 1 / area(a, b, c))
    return Math.min(...weights) >= -1e-9 ? [{ face, weights, z: blend(face.points, weights)[2] }] : []
  })
  return covering.sort((one, other) => other.z - one.z)[0]
}

export function model(params: Params, assets: Assets) {
  const { geometry, vertices } = buildMesh(params.shape, params.tessellation, params.creaseAngle, assets.model!)
  const turn = new Matrix4().makeRotationFromEuler(new Euler(radians(params.elevation), radians(-params.azimuth), 0))
  const { faces, frontArea } = scan(geometry, turn, params.probe[1])
  const row = sweep([-1, 1], 160, (x) => {
    const found = nearestAt(faces, [x, params.probe[1]])
    return found ? [{ x, ...shade(found.face, found.weights, params) }] : []
  }).flat()
  const probed = nearestAt(faces, params.probe)
  const shaded = probed && shade(probed.face, probed.weights, params)
  return {
    geometry,
    vertices,
    turn,
    row,
    corners: probed?.face.points ?? [],
    triangleCount: geometry.attributes.position.count / 3,
    vertexCount: vertices.length,
    fragmentCount: Math.round(frontArea * PIXELS_PER_UNIT ** 2),
    barycentric: probed?.weights ?? null,
    vertexIntensities: shaded?.atVertices ?? null,
    flat: shaded?.flat ?? null,
    gouraud: shaded?.gouraud ?? null,
    dotProducts: shaded?.['dot-products'] ?? null,
    phong: shaded?.phong ?? null,
  }
}

export type Result = ReturnType<typeof model>
