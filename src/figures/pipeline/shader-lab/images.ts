// The images that samplers get, apart from the texture and the shadow map. Each is made when it is first wanted.
import {
  ClampToEdgeWrapping,
  CubeTexture,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  Vector3,
  type Texture,
} from 'three'
import { pictureOf } from '#assets'
import { clamp } from '#math'
import type { Role } from './binding/roles'
import { rawTexture } from './rawTexture'

const SIDE = 256

type Paint = (s: number, t: number) => number[]

function painted(paint: Paint, side = SIDE): DataTexture {
  const bytes = new Uint8ClampedArray(4 * side * side).fill(255)
  for (let at = 0; at < side * side; at++)
    bytes.set(
      paint(((at % side) + 0.5) / side, (Math.floor(at / side) + 0.5) / side).map((share) => 255 * share),
      4 * at,
    )
  const filters = { magFilter: LinearFilter, minFilter: LinearMipmapLinearFilter, generateMipmaps: true }
  return Object.assign(new DataTexture(new Uint8Array(bytes.buffer), side, side), filters, {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    needsUpdate: true,
  })
}

const grey = (share: number): number[] => [share, share, share]
const fraction = (x: number): number => x - Math.floor(x)

/** Four by four raised tiles, as the built-in grid has. */
function height(s: number, t: number): number {
  const rise = clamp(6 * Math.min(...[s, t].map((x) => 0.5 - Math.abs(fraction(4 * x) - 0.5))), 0, 1)
  return rise * rise * (3 - 2 * rise)
}

function normal(s: number, t: number): number[] {
  const step = 1 / SIDE
  const slope = new Vector3(height(s - step, t) - height(s + step, t), height(s, t - step) - height(s, t + step), 0.35)
  return slope
    .normalize()
    .toArray()
    .map((x) => 0.5 + 0.5 * x)
}

/** A sky with a sun and a skyline, over a chequered floor. */
function surroundings(direction: Vector3): number[] {
  const { x, y, z } = direction.normalize()
  const haze = (1 - Math.abs(y)) ** 4
  if (y < 0) {
    const floor = (Math.floor(x / y / 0.6) + Math.floor(z / y / 0.6)) % 2 ? 0.3 : 0.75
    return [1, 0.92, 0.8].map((tint) => tint * (floor + (0.6 - floor) * haze))
  }
  const block = Math.floor(4 * Math.atan2(x, z))
  if (y < 0.06 + 0.22 * fraction(0.618 * block))
    return [0.3, 0.3, 0.38].map((share) => share + 0.2 * fraction(0.37 * block))
  const sun = Math.max(0, -0.36 * x + 0.48 * y + 0.8 * z) ** 60
  return [0.35, 0.58, 0.95].map((blue) => blue + (1 - blue) * haze + sun)
}

/** Roughly the surroundings' mean over the half of all directions that a surface faces. */
function irradiance(direction: Vector3): number[] {
  const sky = 0.5 + 0.5 * direction.normalize().y
  return [0.53, 0.49, 0.42].map((floor, at) => floor + sky * ([0.45, 0.62, 0.9][at] - floor))
}

/** The scale and bias of the split sum, by N · V and roughness, in Karis's fit. */
function splitSum(cosine: number, roughness: number): number[] {
  const smooth = 1 - roughness
  const grazing = Math.min(smooth * smooth, 2 ** (-9.28 * cosine)) * smooth + 0.0425 - 0.0275 * roughness
  return [1.04 - 0.572 * roughness - 1.04 * grazing, 1.04 * grazing + 0.022 * roughness - 0.04, 0]
}

function cube(paint: (direction: Vector3) => number[], side: number): Texture {
  const faces = [0, 1, 2, 3, 4, 5].map((face) =>
    painted((s, t) => {
      const [u, v] = [s, t].map((x) => 2 * x - 1)
      // prettier-ignore
      const directions = [[1, -v, -u], [-1, -v, u], [u, 1, v], [u, -1, -v], [u, -v, 1], [-u, -v, -1]]
      return paint(new Vector3(...directions[face]))
    }, side),
  )
  return Object.assign(new CubeTexture(faces), { needsUpdate: true })
}

const PAINTS: Partial<Record<Role, Paint>> = {
  normalMap: normal,
  heightMap: (s, t) => grey(height(s, t)),
  specularMap: (s, t) => grey(0.2 + 0.5 * height(s, t)),
  noiseMap: (s, t) => [1, 2, 3].map((channel) => fraction(43758.5453 * Math.sin(channel * (1299 * s + 7823 * t)))),
  zero: () => grey(0),
  one: () => grey(1),
}

/** Rings in a colour of their own, for when the built-in pictures have run out. */
const rings =
  (nth: number): Paint =>
  (s, t) =>
    [0, 2, 4].map(
      (turn) => 0.55 + 0.3 * Math.cos(2.4 * nth + turn) + 0.15 * Math.cos(50 * Math.hypot(s - 0.5, t - 0.5)),
    )

const made = new Map<string, Texture>()

/** `nth` counts the samplers with the role `otherTexture`, none of which repeats the picture called `taken`. */
export function imageFor(role: Role, type: string, nth: number, taken: string): Texture {
  const builtIn = role === 'otherTexture' && ['bricks', 'checker', 'grid'].filter((name) => name !== taken)[nth]
  const key = builtIn || `${type} ${role} ${role === 'otherTexture' && nth}`
  const make = (): Texture => {
    if (role === 'irradianceMap') return cube(irradiance, 16)
    if (role === 'brdfMap')
      return Object.assign(painted(splitSum), { wrapS: ClampToEdgeWrapping, wrapT: ClampToEdgeWrapping })
    if (type === 'samplerCube')
      return role === 'environmentMap' ? cube(surroundings, 128) : cube(() => grey(Number(role === 'one')), 1)
    return builtIn ? rawTexture(pictureOf(builtIn)) : painted(PAINTS[role] ?? rings(nth))
  }
  if (!made.has(key)) made.set(key, make())
  return made.get(key)!
}
