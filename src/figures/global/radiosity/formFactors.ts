import { clipPolygon, cross, dot3, lengthOf, minus, plus, scaled, tripleAt, type Vec2, type Vec3 } from '#math'
import { isBlocked, type PackedScene } from '#raytracing'

/** Numbers per patch: four corners, and five points for rays to end at, the first in the middle. */
export const CORNERS = 12
export const RAY_ENDS = 15

export interface Patches {
  count: number
  scene: PackedScene
  /** Each is convex, so it cannot hide its own patches. */
  surfaces: Int32Array
  corners: Float64Array
  rayEnds: Float64Array
  centres: Float64Array
  normals: Float64Array
  areas: Float64Array
  reflectance: Float64Array
  /** Power per area. */
  emitted: Float64Array
}

/** Nodes in [0, 1] with their weights, by Newton's method on the Legendre polynomial. */
function gaussRule(order: number): Vec2[] {
  return Array.from({ length: order }, (_, index) => {
    let x = Math.cos((Math.PI * (index + 0.75)) / (order + 0.5))
    let slope = 1
    for (let round = 0; round < 8; round++) {
      let lower = 1
      let value = x
      for (let n = 2; n <= order; n++) [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n]
      slope = (order * (x * value - lower)) / (x * x - 1)
      x -= value / slope
    }
    return [(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)]
  })
}

const between = (from: Vec3, to: Vec3, t: number): Vec3 => plus(from, minus(to, from), t)

/** Lambert's formula: each edge adds the angle that it spans, foreshortened by the tilt of its plane. */
function pointToPolygon(point: Vec3, normal: Vec3, polygon: Vec3[]): number {
  let sum = 0
  let from = minus(polygon[polygon.length - 1], point)
  for (const corner of polygon) {
    const to = minus(corner, point)
    const across = cross(to, from)
    const sine = lengthOf(across)
    if (sine > 0) sum += (Math.atan2(sine, dot3(from, to)) * dot3(across, normal)) / sine
    from = to
  }
  return Math.max(0, sum / (2 * Math.PI))
}

/** Returns the function that gives Aᵢ Fᵢⱼ, which by reciprocity is also Aⱼ Fⱼᵢ. */
export function exchangeOf({
  count,
  scene,
  surfaces,
  corners,
  rayEnds,
  centres,
  normals,
  areas,
  emitted,
}: Patches): (i: number, j: number) => number {
  // The fewer the patches, the more care each pair can have.
  const rule = gaussRule(Math.min(32, Math.max(2, Math.round(60 / Math.sqrt(count)))))
  const nearness = Math.max(8, 3000 / count)
  const polygons = Array.from({ length: count }, (_, patch) =>
    [0, 3, 6, 9].map((at) => tripleAt(corners, CORNERS * patch + at)),
  )
  const reaches = Float64Array.from(
    polygons,
    ([a, b, c, d]) => Math.max(dot3(minus(c, a), minus(c, a)), dot3(minus(d, b), minus(d, b))) / 2,
  )
  const isLamp = Uint8Array.from(polygons, (_, patch) => Number(tripleAt(emitted, 3 * patch).some(Boolean)))
  const from: Vec3 = [0.5, 0.5, 0.5]
  const direction: Vec3 = [0.5, 0.5, 0.5]

  function sees(i: number, iSpot: number, j: number, jSpot: number): number {
    const start = RAY_ENDS * i + 3 * iSpot
    const end = RAY_ENDS * j + 3 * jSpot
    for (let axis = 0; axis < 3; axis++) direction[axis] = rayEnds[end + axis] - (from[axis] = rayEnds[start + axis])
    const distance = lengthOf(direction)
    for (let axis = 0; axis < 3; axis++) direction[axis] /= distance
    return isBlocked(scene, from, direction, distance, surfaces[i], surfaces[j]) ? 0 : 1
  }

  function visibility(i: number, j: number): number {
    let open = 0
    for (let iSpot = 1; iSpot <= 4; iSpot++) for (let jSpot = 1; jSpot <= 4; jSpot++) open += sees(i, iSpot, j, jSpot)
    return open / 16
  }

  /** Integrates, over patch i, the exact form factor from a point to the part of patch j above its horizon. */
  function integrate(i: number, j: number): number {
    const [a, b, c, d] = polygons[i]
    const normal = tripleAt(normals, 3 * i)
    const seen = clipPolygon(polygons[j], (corner) => dot3(minus(corner, a), normal), between)
    if (seen.length === 0) return 0
    let sum = 0
    for (const [v, vWeight] of rule) {
      const left = between(a, d, v)
      const right = between(b, c, v)
      for (const [u, uWeight] of rule) {
        const area = uWeight * vWeight * lengthOf(cross(minus(right, left), between(minus(d, a), minus(c, b), u)))
        sum += area * pointToPolygon(between(left, right, u), normal, seen)
      }
    }
    return sum
  }

  const risesOver = (i: number, j: number): boolean =>
    polygons[j].some((corner) => dot3(minus(corner, polygons[i][0]), tripleAt(normals, 3 * i)) > 1e-9)

  return (first, second) => {
    const i = Math.min(first, second)
    const j = Math.max(first, second)
    const x = centres[3 * j] - centres[3 * i]
    const y = centres[3 * j + 1] - centres[3 * i + 1]
    const z = centres[3 * j + 2] - centres[3 * i + 2]
    const distanceSquared = x * x + y * y + z * z
    if (distanceSquared < nearness * Math.max(reaches[i], reaches[j])) {
      const open = risesOver(i, j) && risesOver(j, i) ? visibility(i, j) : 0
      return open && open * (areas[i] <= areas[j] ? integrate(i, j) : integrate(j, i))
    }
    // Far apart, the two are as good as points: F = cos θᵢ cos θⱼ Aⱼ / (π r²).
    const facingI = x * normals[3 * i] + y * normals[3 * i + 1] + z * normals[3 * i + 2]
    const facingJ = -(x * normals[3 * j] + y * normals[3 * j + 1] + z * normals[3 * j + 2])
    if (facingI <= 1e-9 || facingJ <= 1e-9) return 0
    const open = isLamp[i] !== isLamp[j] || count <= 400 ? visibility(i, j) : sees(i, 1 + (j & 3), j, 1 + (i & 3))
    return (open * facingI * facingJ * areas[i] * areas[j]) / (Math.PI * distanceSquared * distanceSquared)
  }
}

/** What each patch sends out before any exchange: its own emission, and what it reflects of the point lights. */
export function sourcesOf({ count, scene, rayEnds, normals, reflectance, emitted }: Patches): Float64Array {
  const sources = emitted.slice()
  for (const { origin, strength } of scene.lamps.filter(({ shape }) => shape === 'point')) {
    for (let patch = 0; patch < count; patch++) {
      for (let end = 3; end < RAY_ENDS; end += 3) {
        const point = tripleAt(rayEnds, RAY_ENDS * patch + end)
        const distance = lengthOf(minus(origin, point))
        const toLight = scaled(minus(origin, point), 1 / distance)
        const cosine = dot3(toLight, tripleAt(normals, 3 * patch))
        if (!(cosine > 0) || isBlocked(scene, point, toLight, distance)) continue
        strength.forEach(
          (intensity, channel) =>
            (sources[3 * patch + channel] +=
              (reflectance[3 * patch + channel] * intensity * cosine) / distance ** 2 / 4),
        )
      }
    }
  }
  return sources
}
