import { Matrix4, Vector3 } from 'three'
import { cross, dot3, lengthOf, meanOf, minus, plus, scaled, unit } from '../../math/triples'
import type { Vec3 } from '../../math/tuples'
import { toRows } from '../../math/vectors'
import type { Flat, Lamp, Round } from './lamps'
import type { RayScene } from '../scene/schema'
import { SHAPE_TYPES, surfacesOf, type RaySurface } from '../scene/surfaces'
import { STRIDE, type PackedScene } from './tracer'

/** A sphere's centre and radius, or the three rows that take a point to the shape's own space. */
function shapeNumbers(surface: RaySurface): number[] {
  if (surface.type === 'sphere') return [...surface.center, surface.radius]
  if (surface.type !== 'triangle') return toRows(surface.toLocal).slice(0, 3).flat()
  const { a, b, c } = surface.triangle
  const toWorld = new Matrix4().makeBasis(b.clone().sub(a), c.clone().sub(a), surface.triangle.getNormal(new Vector3()))
  return toRows(toWorld.setPosition(a).invert()).slice(0, 3).flat()
}

const flat = (shape: Flat['shape'], origin: Vec3, edgeU: Vec3, edgeV: Vec3): Flat => ({
  shape,
  origin,
  edgeU,
  edgeV,
  normal: unit(cross(edgeU, edgeV)),
})

/** The outside of a surface, in pieces. */
export function facesOf(surface: RaySurface): (Flat | Round)[] {
  if (surface.type === 'sphere')
    return surface.radius > 0 ? [{ shape: 'sphere', origin: surface.center.toArray(), radius: surface.radius }] : []
  if (surface.type === 'triangle') {
    const [a, b, c] = [surface.triangle.a, surface.triangle.b, surface.triangle.c].map((corner) => corner.toArray())
    return [flat('triangle', a, minus(b, a), minus(c, a))]
  }
  const [x, y, z, centre] = [0, 1, 2, 3].map((column) =>
    new Vector3().setFromMatrixColumn(surface.toWorld, column).toArray(),
  )
  const around = (middle: Vec3, u: Vec3, v: Vec3): Flat =>
    flat('parallelogram', minus(middle, plus(u, v)), scaled(u, 2), scaled(v, 2))
  if (surface.type === 'plane') return [around(centre, x, y)]
  return [
    [x, y, z],
    [y, z, x],
    [z, x, y],
  ].flatMap(([u, v, out]) => [around(plus(centre, out), u, v), around(minus(centre, out), v, u)])
}

export function areaOf(face: Flat | Round): number {
  if (!('normal' in face)) return 4 * Math.PI * face.radius ** 2
  return lengthOf(cross(face.edgeU, face.edgeV)) / (face.shape === 'triangle' ? 2 : 1)
}

/** Surfaces emit from their outside, or from the side of their normal. */
export function areaLamps(surfaces: RaySurface[]): Lamp[] {
  return surfaces
    .flatMap((surface) =>
      facesOf(surface).map((face) => ({ ...face, strength: scaled(surface.material.emission, areaOf(face)) })),
    )
    .filter(({ strength }) => meanOf(strength) > 0)
}

export const DEFAULT_LIGHTS: NonNullable<RayScene['lights']> = [{ position: [2, 5, 3] }]

/** A flat with the whole scene on or before it can never come between two of the scene's points. */
function canBlock(surface: RaySurface, all: (Flat | Round)[]): boolean {
  if (surface.type === 'sphere' || surface.type === 'box') return true
  const { origin, normal } = facesOf(surface)[0] as Flat
  return all.some((face) => {
    const height = dot3(minus(face.origin, origin), normal)
    if (!('normal' in face)) return height - face.radius < -1e-6
    return height + Math.min(0, dot3(face.edgeU, normal)) + Math.min(0, dot3(face.edgeV, normal)) < -1e-6
  })
}

const packed = new WeakMap<RayScene, PackedScene>()

/** The scene as the tracers see it: plain data, which a worker can take. */
export function packScene(scene: RayScene): PackedScene {
  if (packed.has(scene)) return packed.get(scene)!
  const surfaces = surfacesOf(scene)
  const emitters = areaLamps(surfaces)
  // With an intensity of π × colour, a light at distance 1 shades a surface just as in the ray tree.
  const points = (scene.lights ?? (emitters.length > 0 ? [] : DEFAULT_LIGHTS))
    .map(({ position, color = [1, 1, 1] }): Lamp => ({
      shape: 'point',
      origin: position,
      radius: 0,
      strength: scaled(color, Math.PI),
    }))
    .filter(({ strength }) => meanOf(strength) > 0)
  const everything = [...surfaces.flatMap(facesOf), ...points]
  const shapes = new Float64Array(STRIDE * surfaces.length)
  surfaces.forEach((surface, index) => shapes.set(shapeNumbers(surface), STRIDE * index))
  packed.set(scene, {
    shapes,
    kinds: Uint8Array.from(surfaces, ({ type }) => SHAPE_TYPES.indexOf(type)),
    objects: Int32Array.from(surfaces, ({ object }) => object),
    blockers: Int32Array.from(surfaces.keys()).filter((index) => canBlock(surfaces[index], everything)),
    materials: surfaces.map(({ material }) => material),
    lamps: [...emitters, ...points],
    background: scene.background ?? [0, 0, 0],
  })
  return packed.get(scene)!
}
