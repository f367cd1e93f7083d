import type { Steps } from '#core'
import { cross, lengthOf, meanOf, minus, plus, scaled, unit, type Vec2, type Vec3 } from '#math'
import {
  areaOf,
  colorOn,
  facesOf,
  OFFSET,
  packScene,
  surfacesOf,
  trimmed,
  type Flat,
  type RayScene,
  type Round,
} from '#raytracing'
import { CORNERS, RAY_ENDS, type Patches } from './formFactors'

/** One face as a grid of patches, which start at index `first` and run along u. */
export interface Grid {
  object: number
  first: number
  size: Vec2
  /** Whether its last column meets its first, as on a sphere. */
  wraps: boolean
}

export interface Mesh {
  patches: Patches
  grids: Grid[]
}

/** Where a patch's rays start, as a rotated grid: no two share a row or a column. */
const RAY_SPOTS: Vec2[] = [
  [0.5, 0.5],
  [0.375, 0.125],
  [0.875, 0.375],
  [0.125, 0.625],
  [0.625, 0.875],
]
/** Lamps are cut this much finer, or shadows would fall in steps. */
const LAMP_REFINEMENT = 1.25

/** A triangle is a square with one side shrunk to a point, and a sphere one with two. */
function pointOn(face: Flat | Round, u: number, v: number): Vec3 {
  if ('normal' in face) {
    return face.shape === 'triangle'
      ? plus(plus(face.origin, face.edgeU, u * (1 - v)), face.edgeV, u * v)
      : plus(plus(face.origin, face.edgeU, u), face.edgeV, v)
  }
  const around = 2 * Math.PI * u
  const ring = Math.sin(Math.PI * v)
  return plus(face.origin, [ring * Math.sin(around), -Math.cos(Math.PI * v), ring * Math.cos(around)], face.radius)
}

/** Facets lie inside their sphere. Swollen to its area, they catch on average just the light that it blocks. */
function withTrueArea(sphere: Round, [columns, rows]: Vec2): Round {
  let area = 0
  for (let row = 0; row < rows; row++) {
    const corner = (right: number, up: number): Vec3 => pointOn(sphere, right / columns, (row + up) / rows)
    area += (columns * lengthOf(cross(minus(corner(1, 1), corner(0, 0)), minus(corner(0, 1), corner(1, 0))))) / 2
  }
  return { ...sphere, radius: sphere.radius * Math.sqrt(areaOf(sphere) / area) }
}

function gridSize(face: Flat | Round, side: number): Vec2 {
  const count = (length: number, fewest: number): number => Math.max(fewest, Math.round(length / side))
  if (!('normal' in face)) return [count(2 * Math.PI * face.radius, 6), count(Math.PI * face.radius, 4)]
  return [
    count(lengthOf(face.edgeU), 1),
    count(lengthOf(face.shape === 'triangle' ? minus(face.edgeV, face.edgeU) : face.edgeV), 1),
  ]
}

/** Cuts the scene into as many patches of like size as `budget` allows, and at least one per face. */
export function* meshScene(scene: RayScene, budget: number): Steps<Mesh> {
  const faces = surfacesOf(scene)
    .flatMap((one, surface) => facesOf(trimmed(one)).map((face) => ({ face, surface, ...one })))
    .filter(({ face }) => areaOf(face) > 1e-12)
  const sizesFor = (side: number): Vec2[] =>
    faces.map(({ face, material }) => gridSize(face, meanOf(material.emission) > 0 ? side / LAMP_REFINEMENT : side))
  const countOf = (sizes: Vec2[]): number => sizes.reduce((sum, [columns, rows]) => sum + columns * rows, 0)
  let tooFine = 1e-6
  let side = 1e5
  for (let halving = 0; halving < 30; halving++) {
    const middle = Math.sqrt(tooFine * side)
    if (countOf(sizesFor(middle)) > budget) tooFine = middle
    else side = middle
  }

  const sizes = sizesFor(side)
  const count = countOf(sizes)
  const floats = (each: number): Float64Array => new Float64Array(each * count)
  const patches: Patches = {
    count,
    scene: packScene(scene),
    surfaces: new Int32Array(count),
    corners: floats(CORNERS),
    rayEnds: floats(RAY_ENDS),
    centres: floats(3),
    normals: floats(3),
    areas: floats(1),
    reflectance: floats(3),
    emitted: floats(3),
  }
  let index = 0
  const grids: Grid[] = []
  for (const [at, { face: exact, surface, object, material }] of faces.entries()) {
    const [columns, rows] = sizes[at]
    const face = 'normal' in exact ? exact : withTrueArea(exact, sizes[at])
    patches.surfaces.fill(surface, index, index + columns * rows)
    for (let cell = 0; cell < columns * rows; cell++, index++) {
      const inCell = ([u, v]: Vec2, on = face): Vec3 =>
        pointOn(on, ((cell % columns) + u) / columns, (Math.floor(cell / columns) + v) / rows)
      const a = inCell([0, 0])
      const b = inCell([1, 0])
      const c = inCell([1, 1])
      const d = inCell([0, 1])
      const twiceArea = cross(minus(c, a), minus(d, b))
      const normal = unit(twiceArea)
      patches.corners.set([...a, ...b, ...c, ...d], CORNERS * index)
      RAY_SPOTS.forEach((spot, end) =>
        patches.rayEnds.set(plus(inCell(spot, exact), normal, OFFSET), RAY_ENDS * index + 3 * end),
      )
      patches.centres.set(scaled(plus(plus(a, b), plus(c, d)), 1 / 4), 3 * index)
      patches.normals.set(normal, 3 * index)
      patches.areas[index] = lengthOf(twiceArea) / 2
      // Whatever a mirror or glass would pass on is scattered diffusely instead.
      patches.reflectance.set(
        scaled(colorOn(material, inCell([0.5, 0.5]), normal), Math.min(1, material.kd + material.kr + material.kt)),
        3 * index,
      )
      patches.emitted.set(scaled(material.emission, Math.PI), 3 * index)
      if (index % 64 === 0) yield index / count
    }
    grids.push({ object, first: index - columns * rows, size: sizes[at], wraps: face.shape === 'sphere' })
  }
  return { patches, grids }
}
