import { defineJob, inSlices, type JobContext } from '#core'
import { dot3, meanOf, minus, plus, scaled, tripleAt, type Vec3 } from '#math'
import type { RayScene } from '#raytracing'
import { exchangeOf, type Patches } from './formFactors'
import { meshScene, type Mesh } from './mesh'
import type { Params } from './params'
import { solve } from './solve'

const solveJob = defineJob(solve, () => import('./worker?worker&inline'))

type Meshed = Mesh & { id: number; exchange?: ReturnType<typeof exchangeOf> }

const MESHES_PER_SCENE = 4
const meshes = new WeakMap<RayScene, { budget: number; mesh: Promise<Meshed> }[]>()
let lastMeshId = 0

function meshOf(scene: RayScene, budget: number): Promise<Meshed> {
  const known = meshes.get(scene) ?? []
  const found = known.find((one) => one.budget === budget)
  if (found) return found.mesh
  const made = { budget, mesh: inSlices(meshScene(scene, budget)).then((mesh) => ({ ...mesh, id: ++lastMeshId })) }
  meshes.set(scene, [made, ...known].slice(0, MESHES_PER_SCENE))
  return made.mesh
}

/** Distance off a patch's plane counts for more than distance along it, so that a point in a corner keeps its wall. */
function patchAt({ count, centres, normals }: Patches, point: Vec3): number | null {
  let best: number | null = null
  let least: number = Infinity
  for (let patch = 0; patch < count; patch++) {
    const offset = minus(point, tripleAt(centres, 3 * patch))
    const cost = Math.sqrt(dot3(offset, offset)) + 30 * Math.abs(dot3(offset, tripleAt(normals, 3 * patch)))
    if (cost < least) [best, least] = [patch, cost]
  }
  return best
}

async function rowAt(mesh: Meshed, probe: Vec3): Promise<{ patch: number | null; formFactors: number[] }> {
  const { patches } = mesh
  // Meshing has had this task's time.
  if (!mesh.exchange) await new Promise((resolve) => setTimeout(resolve))
  const exchange = (mesh.exchange ??= exchangeOf(patches))
  const patch = patchAt(patches, probe)
  return {
    patch,
    formFactors:
      patch === null ? [] : Array.from(patches.areas, (_, other) => exchange(patch, other) / patches.areas[patch]),
  }
}

function meanRadiances({ grids, patches }: Mesh, radiosity: Float64Array, objects: number): Vec3[] {
  const sums = Array.from({ length: objects }, () => ({ power: [0, 0, 0] as Vec3, area: 0 }))
  for (const { object, first, size } of grids) {
    for (let patch = first; patch < first + size[0] * size[1]; patch++) {
      sums[object].power = plus(sums[object].power, tripleAt(radiosity, 3 * patch), patches.areas[patch])
      sums[object].area += patches.areas[patch]
    }
  }
  return sums.map(({ power, area }) => scaled(power, 1 / (Math.PI * (area || 1))))
}

/** An object's patches all have one material. */
const byObject = ({ grids }: Mesh, colors: Float64Array, objects: number): number[] =>
  Array.from({ length: objects }, (_, object) => {
    const grid = grids.find((one) => one.object === object)
    return grid ? meanOf(tripleAt(colors, 3 * grid.first)) : 0
  })

export async function model(params: Params, context: JobContext) {
  const { scene, solver, tolerance } = params
  const mesh = await meshOf(scene, params.patches)
  context.signal.throwIfAborted()
  const { patches } = mesh
  const settings = { meshId: mesh.id, solver, tolerance, stopAt: params.stepByStep ? params.iteration : Infinity }
  const solving = solveJob(settings, () => ({ ...settings, patches }), context)

  // The probe's row needs no solution, so it is worked out while the worker is busy.
  const [solution, { patch, formFactors }] = await Promise.all([solving, rowAt(mesh, params.probe)])
  return {
    mesh,
    solution,
    patch,
    formFactors,
    emissions: byObject(mesh, patches.emitted, scene.objects.length),
    reflectances: byObject(mesh, patches.reflectance, scene.objects.length),
    patchCount: patches.count,
    rowSum: formFactors.reduce((sum, factor) => sum + factor, 0),
    radiosity: patch === null ? null : tripleAt(solution.radiosity, 3 * patch),
    iterations: solution.iterations,
    residual: solution.residuals[solution.iterations],
    objectRadiance: meanRadiances(mesh, solution.radiosity, scene.objects.length),
  }
}

export type Result = Awaited<ReturnType<typeof model>>
