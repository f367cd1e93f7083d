import { Ray, Vector3 } from 'three'
import { vec3, type Vec3 } from '#math'
import { colorAt, nearestHit, type RaySurface, type SurfaceHit } from '#raytracing'

/** New rays start this far off the surface, or rounding would let them hit it again. As in whitted.frag.glsl. */
const OFFSET = 1e-3
const MOST_CROSSINGS = 8

export interface World {
  surfaces: RaySurface[]
  lights: { position: Vec3; color: Vec3 }[]
  background: Vec3
  ambient: Vec3
  maxDepth: number
  threshold: number
  filtersShadows: boolean
}

export interface ShadowRay {
  light: number
  /** The share of the light that arrives. */
  visibility: number
  /** The light, or the surface that stopped the ray. */
  end: Vec3
}

export interface RayNode {
  kind: 'primary' | 'reflected' | 'transmitted'
  origin: Vec3
  direction: Vec3
  /** The product of kr and kt from the eye to here. */
  weight: number
  hit: { object: number; point: Vec3; normal: Vec3; totalInternalReflection: boolean } | null
  shadowRays: ShadowRay[]
  /** The background, if nothing was hit. */
  direct: Vec3
  kr: number
  kt: number
  reflected: RayNode | null
  transmitted: RayNode | null
  color: Vec3
}

/** Adding zero turns −0 into 0. */
const plain = ({ x, y, z }: Vector3): Vec3 => [x + 0, y + 0, z + 0]

function shadowRay(world: World, from: Vector3, light: number): ShadowRay {
  const end = world.lights[light].position
  const ray = new Ray(from.clone(), vec3(end).sub(from).normalize())
  let visibility = 1
  for (let crossing = 0; crossing < MOST_CROSSINGS; crossing++) {
    const blocker = nearestHit(world.surfaces, ray, ray.origin.distanceTo(vec3(end)))
    if (!blocker) break
    visibility *= world.filtersShadows ? blocker.surface.material.kt : 0
    if (visibility === 0) return { light, visibility, end: plain(blocker.point) }
    ray.origin.copy(blocker.point).addScaledVector(ray.direction, OFFSET)
  }
  return { light, visibility, end }
}

/** Ambient, plus Phong's diffuse and specular terms for each light that the surface faces and sees. */
function directLight(
  world: World,
  hit: SurfaceHit,
  normal: Vector3,
  mirrored: Vector3,
): Pick<RayNode, 'direct' | 'shadowRays'> {
  const { kd, ks, shininess, emission } = hit.surface.material
  const diffuse = vec3(colorAt(hit)).multiplyScalar(kd)
  const direct = vec3(world.ambient).multiply(diffuse).add(vec3(emission))
  const shadowRays = world.lights.flatMap(({ position, color }, light) => {
    const toLight = vec3(position).sub(hit.point).normalize()
    if (normal.dot(toLight) <= 0) return []
    const ray = shadowRay(world, hit.point.clone().addScaledVector(normal, OFFSET), light)
    const highlight = ks * Math.max(0, mirrored.dot(toLight)) ** shininess
    direct.addScaledVector(
      diffuse.clone().multiplyScalar(normal.dot(toLight)).addScalar(highlight).multiply(vec3(color)),
      ray.visibility,
    )
    return [ray]
  })
  return { direct: plain(direct), shadowRays }
}

/** Snell's law, with `eta` the index that is left over the index that is entered. Nothing past the critical angle. */
function refract(direction: Vector3, normal: Vector3, eta: number): Vector3 | undefined {
  const cosIn = -direction.dot(normal)
  const cosOutSquared = 1 - eta * eta * (1 - cosIn * cosIn)
  if (cosOutSquared < 0) return undefined
  return direction
    .clone()
    .multiplyScalar(eta)
    .addScaledVector(normal, eta * cosIn - Math.sqrt(cosOutSquared))
}

/** I = direct + kr · reflected + kt · transmitted. A ray that is not traced brings back black. */
export function trace(world: World, ray: Ray, kind: RayNode['kind'] = 'primary', weight = 1, depth = 0): RayNode {
  const self = { kind, origin: plain(ray.origin), direction: plain(ray.direction), weight }
  const hit = nearestHit(world.surfaces, ray)
  if (!hit) {
    const nothing = { hit: null, shadowRays: [], kr: 0, kt: 0, reflected: null, transmitted: null }
    return { ...self, ...nothing, direct: world.background, color: world.background }
  }

  const { material, object } = hit.surface
  const isEntering = hit.normal.dot(ray.direction) < 0
  const normal = hit.normal.clone().multiplyScalar(isEntering ? 1 : -1)
  const mirrored = ray.direction.clone().reflect(normal)
  const bent = refract(ray.direction, normal, isEntering ? 1 / material.ior : material.ior)
  const [kr, kt] = bent ? [material.kr, material.kt] : [material.kr + material.kt, 0]

  const follow = (next: RayNode['kind'], share: number, direction: Vector3, side: number): RayNode | null => {
    if (share === 0 || depth >= world.maxDepth || weight * share < world.threshold) return null
    const origin = hit.point.clone().addScaledVector(normal, side * OFFSET)
    return trace(world, new Ray(origin, direction.normalize()), next, weight * share, depth + 1)
  }
  const { direct, shadowRays } = directLight(world, hit, normal, mirrored)
  const reflected = follow('reflected', kr, mirrored, 1)
  const transmitted = bent ? follow('transmitted', kt, bent, -1) : null
  const color = direct.map(
    (value, channel) => value + kr * (reflected?.color[channel] ?? 0) + kt * (transmitted?.color[channel] ?? 0),
  ) as Vec3
  const where = {
    object,
    point: plain(hit.point),
    normal: plain(normal),
    totalInternalReflection: !bent && material.kt > 0,
  }
  return { ...self, hit: where, shadowRays, direct, kr, kt, reflected, transmitted, color }
}
