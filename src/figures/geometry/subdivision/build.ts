import type { Steps } from '#core'
import { dot3, radians } from '#math'
import { drawingOf, type Drawing } from './drawing'
import type { Edit } from './edits'
import { edgesOf, isBoundary, meshFrom, normalOf, twin, type Mesh } from './halfEdges'
import { applyEdit } from './operations'
import type { Params } from './params'
import type { Polygons } from './polygons'
import { simplify } from './simplify'
import { subdivide } from './subdivide'

export type Settings = Pick<Params, 'scheme' | 'levels' | 'display' | 'creaseAngle' | 'targetFaces' | 'collapseBy'> & {
  edits: Edit[]
}

export interface Built {
  /** The model after its edits, and those edits that it did not allow. */
  cage: Mesh
  skipped: Edit[]
  /** The mesh that P picks from: the cage, or for masks the last level but one. */
  coarse: Mesh
  coarseDrawing: Drawing
  drawing: Drawing
  /** Where the coarse mesh's vertices have gone. */
  moved: number[]
  /** The triangles that simplifying began with. */
  startCount?: number
}

/** Reports one share of the whole for as long as a piece of work lasts. */
function* at<T>(share: number, work: Generator<unknown, T>): Steps<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value
    yield share
  }
}

function markCreases(mesh: Mesh, angle: number): void {
  for (const half of edgesOf(mesh).filter((one) => !isBoundary(mesh, one))) {
    const [ours, theirs] = [half, twin(half)].map((side) => normalOf(mesh, mesh.face[side]))
    mesh.isCrease[half >> 1] = dot3(ours, theirs) < Math.cos(radians(angle)) - 1e-9
  }
}

/** From a model's faces to the picture: crease, edit, subdivide, and perhaps simplify. */
export function* build({ polygons, ...settings }: Settings & { polygons: Polygons }): Steps<Built> {
  const { scheme, levels, display, creaseAngle, edits } = settings
  let end = 0
  const faces = polygons.sizes.map((size) => [...polygons.corners.subarray(end, (end += size))])
  const cage = yield* at(0, meshFrom([...polygons.positions], faces))
  if (creaseAngle < 180) markCreases(cage, creaseAngle)
  const skipped = edits.filter((edit) => !applyEdit(cage, edit))

  const isSimplified = display === 'simplify'
  let coarse = cage
  let mesh = cage
  for (let level = 0; level < levels; level++) {
    if (display === 'masks') coarse = mesh
    mesh = yield* at(isSimplified ? 0 : 4 ** (level - levels), subdivide(mesh, scheme))
  }
  if (isSimplified && mesh === cage) mesh = structuredClone(cage)
  const startCount = isSimplified ? yield* simplify(mesh, settings) : undefined
  const drawing = yield* at(0.9, drawingOf(mesh, scheme))
  const coarseDrawing = mesh === coarse ? drawing : yield* at(0.95, drawingOf(coarse, scheme))
  return {
    cage,
    skipped,
    coarse,
    coarseDrawing,
    drawing,
    moved: mesh.positions.slice(0, coarse.positions.length),
    startCount,
  }
}
