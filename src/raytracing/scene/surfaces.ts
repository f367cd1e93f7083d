import { Matrix4, PerspectiveCamera, Triangle, Vector3 } from 'three'
import type { Vec3 } from '../../math/tuples'
import { acrossNormal, vec3 } from '../../math/vectors'
import { placement } from '../../assets/models/parts'
import type { RayObject, RayScene } from './schema'

export type RayMaterial = Required<
  Pick<RayObject, 'color' | 'checker' | 'checkerSize' | 'kd' | 'ks' | 'shininess' | 'kr' | 'kt' | 'ior' | 'emission'>
>

type Shape =
  /** A negative radius turns the normals inwards, for the inside of a hollow sphere. */
  | { type: 'sphere'; center: Vector3; radius: number }
  /** `toWorld` places the square or cube [−1, 1]; a plane's normal is its z. */
  | { type: 'plane' | 'box'; toWorld: Matrix4; toLocal: Matrix4 }
  | { type: 'triangle'; triangle: Triangle }

/** One surface of a scene, with every default filled in. `object` is its index in the scene's own list. */
export type RaySurface = Shape & { object: number; material: RayMaterial }

/** The half side of a plane with no `size`. */
const ENDLESS = 1e4
/** Its half side where it must be drawn or meshed. */
const TRIMMED = 5

export const isEndless = (surface: RaySurface): boolean =>
  surface.type === 'plane' && surface.toWorld.getMaxScaleOnAxis() > ENDLESS * 0.999

/** An endless plane cut down to a square. Only `toWorld` changes, so rays still meet all of it. */
export function trimmed<T extends RaySurface>(surface: T): T {
  if (surface.type !== 'plane' || !isEndless(surface)) return surface
  return { ...surface, toWorld: surface.toWorld.clone().scale(new Vector3().setScalar(TRIMMED / ENDLESS)) }
}

function materialOf(object: RayObject): RayMaterial {
  const {
    color = [0.8, 0.8, 0.8],
    checkerSize = 1,
    ks = 0,
    shininess = 60,
    kr = 0,
    kt = 0,
    ior = 1.5,
    emission = [0, 0, 0],
  } = object
  const { checker = color, kd = Math.max(0, 1 - kr - kt) } = object
  // A surface with no inside is a thin sheet, which lets light through unbent.
  const isSolid = object.type === 'sphere' || object.type === 'box'
  return { color, checker, checkerSize, kd, ks, shininess, kr, kt, ior: isSolid ? ior : 1, emission }
}

function shapesOf(object: RayObject): Shape[] {
  const placed = (type: 'plane' | 'box', toWorld: Matrix4): Shape[] => [
    { type, toWorld, toLocal: toWorld.clone().invert() },
  ]
  switch (object.type) {
    case 'sphere': {
      const { radius, thickness = radius } = object
      const radii = thickness < radius ? [radius, thickness - radius] : [radius]
      return radii.map((one) => ({ type: 'sphere', center: vec3(object.center), radius: one }))
    }
    case 'plane': {
      const normal = vec3(object.normal).normalize()
      const { right, up } = acrossNormal(normal)
      const [width, height] = object.size ?? [2 * ENDLESS, 2 * ENDLESS]
      return placed(
        'plane',
        new Matrix4()
          .makeBasis(right, up, normal)
          .scale(new Vector3(width / 2, height / 2, 1))
          .setPosition(...object.point),
      )
    }
    case 'box':
      return placed(
        'box',
        placement({ at: object.center, turn: object.turn, scale: object.size.map((side) => side / 2) as Vec3 }),
      )
    case 'triangle':
      return [
        { type: 'triangle', triangle: new Triangle(...(object.vertices.map(vec3) as [Vector3, Vector3, Vector3])) },
      ]
  }
}

export const SHAPE_TYPES = ['sphere', 'plane', 'box', 'triangle'] as const

/** Grouped by type, in the order of SHAPE_TYPES. Of two surfaces in the same place, a ray meets the first. */
export function surfacesOf({ objects }: RayScene): RaySurface[] {
  return objects
    .flatMap((one, object) => shapesOf(one).map((shape) => ({ ...shape, object, material: materialOf(one) })))
    .sort((a, b) => SHAPE_TYPES.indexOf(a.type) - SHAPE_TYPES.indexOf(b.type))
}

export const DEFAULT_CAMERA: NonNullable<RayScene['camera']> = { position: [0, 1.5, 5], target: [0, 0.8, 0] }

export function sceneCamera({ camera }: RayScene, aspect: number): PerspectiveCamera {
  const { position, target, fovy = 40 } = camera ?? DEFAULT_CAMERA
  const made = new PerspectiveCamera(fovy, aspect)
  made.position.copy(vec3(position))
  made.lookAt(vec3(target))
  made.updateMatrixWorld()
  return made
}
