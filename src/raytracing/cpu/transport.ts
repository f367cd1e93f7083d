import { radians, type Vec2, type Vec3 } from '../../math/tuples'
import { lengthOf, minus, plus, scaled, tripleAt, unit } from '../../math/triples'
import { shrunk, type Lamp } from './lamps'
import { packScene } from './packing'
import type { RayScene } from '../scene/schema'
import { DEFAULT_CAMERA, sceneCamera } from '../scene/surfaces'
import type { PackedScene } from './tracer'

export interface TransportSettings {
  scene: RayScene
  method: 'direct' | 'whitted' | 'distributed' | 'path'
  sampling: 'uniform' | 'cosine' | 'light'
  maxBounces: number
  gloss: number
  aperture: number
  seed: number
}

/** A square image. `right` and `up` reach from its centre to its edges, at distance 1 along `forward`. */
export interface Lens {
  eye: Vec3
  right: Vec3
  up: Vec3
  forward: Vec3
  focusDistance: number
}

export function lensOf(scene: RayScene): Lens {
  const { matrixWorld, fov } = sceneCamera(scene, 1)
  const [right, up, back, eye] = [0, 4, 8, 12].map((start) => tripleAt(matrixWorld.elements, start))
  const half = Math.tan(radians(fov) / 2)
  const focusDistance = lengthOf(minus((scene.camera ?? DEFAULT_CAMERA).target, eye))
  return { eye, right: scaled(right, half), up: scaled(up, half), forward: scaled(back, -1), focusDistance }
}

/** From the eye to a point of the image plane, given in [−1, 1]. It is not of unit length. */
export const towards = ({ right, up, forward }: Lens, [x, y]: Vec2): Vec3 => plus(plus(forward, right, x), up, y)

export const throughPixel = (lens: Lens, pixel: Vec2, size: number): Vec3 =>
  unit(towards(lens, pixel.map((index) => (2 * index + 1) / size - 1) as Vec2))

/** What a method and a way to sample come to. The shader and the probe's tracer both follow this. */
export interface Transport extends Pick<TransportSettings, 'maxBounces' | 'gloss' | 'aperture' | 'seed'> {
  scene: PackedScene
  lens: Lens
  /** The lamps that shadow rays aim at. Points are always among them, since no ray can hit one by chance. */
  lamps: Lamp[]
  aimsAtAreas: boolean
  isCosineWeighted: boolean
  followsSpecular: boolean
  /** Whether a path goes on scattering after a diffuse bounce. */
  followsDiffuse: boolean
  /** Whether a diffuse bounce's ray can itself find light that no shadow ray has counted. */
  diffuseRayFindsLight: boolean
}

export function transportOf({
  scene,
  method,
  sampling,
  maxBounces,
  gloss,
  aperture,
  seed,
}: TransportSettings): Transport {
  const packed = packScene(scene)
  const aimsAtAreas = sampling === 'light' || method === 'whitted'
  const lamps = packed.lamps.filter(({ shape }) => aimsAtAreas || shape === 'point')
  const blurs = method === 'distributed' || method === 'path'
  return {
    scene: packed,
    lens: lensOf(scene),
    maxBounces,
    seed,
    aimsAtAreas,
    lamps: method === 'whitted' ? lamps.map(shrunk) : lamps,
    gloss: blurs ? gloss : 0,
    aperture: blurs ? aperture : 0,
    isCosineWeighted: sampling !== 'uniform',
    followsSpecular: method !== 'direct' && packed.materials.some(({ kr, kt }) => kr + kt > 0),
    followsDiffuse: method === 'path',
    diffuseRayFindsLight: method !== 'whitted' && (!aimsAtAreas || packed.background.some((value) => value > 0)),
  }
}
