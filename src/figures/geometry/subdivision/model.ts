import type { Assets, Model } from '#assets'
import { defineJob, type JobContext } from '#core'
import { fill, labelPhrase, Problem } from '#i18n'
import { dot3, minus, rememberLast, tripleAt, vec3, type Vec3 } from '#math'
import { build, type Built, type Settings } from './build'
import { readEdits, writeEdits } from './edits'
import { averageOf, endsOf, outlineOf, pointOf, spokesOf, verticesOf } from './halfEdges'
import { loopBeta } from './masks'
import { MOST_FACES, type Params } from './params'
import { polygonsOf, type Polygons } from './polygons'
import { text } from './text'

const buildJob = defineJob(build, () => import('./worker?worker&inline'))

/** A mesh of up to this many faces is made at once, so that it keeps up with a drag. Simplifying one costs more. */
const FEW_FACES = 2000
const FEW_TO_SIMPLIFY = 400

const ids = new WeakMap<Polygons, number>()
let lastId = 0

const buildNow = rememberLast((polygons: Polygons, settings: string): Built => {
  const steps = build({ polygons, ...(JSON.parse(settings) as Settings) })
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value
})

/** Counts the faces without making them, and refuses too many. Catmull-Clark's first level makes a quad of each corner. */
function checkedFaceCount({ topology }: Model, { scheme, levels }: Params, count: () => Polygons): number {
  const refuse = (key: 'tooManyFaces' | 'tooLarge', fillers: object): never => {
    throw new Problem(labelPhrase(text.labels, key, { ...fillers, most: MOST_FACES }))
  }
  const listed = (scheme === 'loop' ? undefined : topology.faceSizes?.length) ?? topology.indices.length / 3
  if (listed > MOST_FACES) refuse('tooLarge', { count: listed })
  const { sizes, corners } = count()
  const facesAt = (level: number): number =>
    level === 0 ? sizes.length : (scheme === 'loop' ? 4 * sizes.length : corners.length) * 4 ** (level - 1)
  let allowed = levels
  while (allowed > 0 && facesAt(allowed) > MOST_FACES) allowed--
  if (allowed < levels) refuse('tooManyFaces', { levels, count: facesAt(levels), allowed })
  if (sizes.length === 0) throw new Problem('noTriangles')
  return facesAt(levels)
}

export function nearest(items: number[], placeOf: (item: number) => Vec3, to: Vec3): number {
  const gaps = items.map((item) => minus(placeOf(item), to)).map((gap) => dot3(gap, gap))
  return items[gaps.reduce((best, gap, at) => (gap < gaps[best] ? at : best), 0)]
}

function resultOf(built: Built, { probe, scheme, display }: Params, { fit }: Model) {
  const { coarse, drawing, moved } = built
  const probeInModel = vec3(probe).applyMatrix4(fit.clone().invert()).toArray()
  const vertex = nearest(verticesOf(coarse), (one) => pointOf(coarse, one), probeInModel)
  const spokes = spokesOf(coarse, vertex)
  const faces = spokes.map((half) => coarse.face[half]).filter((face) => face >= 0)
  return {
    ...built,
    ...drawing.counts,
    probeInModel,
    vertex,
    valence: spokes.length,
    beta: scheme === 'loop' ? loopBeta(spokes.length) : null,
    point: display === 'simplify' ? null : tripleAt(moved, 3 * vertex),
    faceAverage: averageOf(faces.map((face) => averageOf(outlineOf(coarse, face)))),
    edgeAverage: averageOf(spokes.flatMap((half) => endsOf(coarse, half))),
  }
}

export type Result = ReturnType<typeof resultOf>

export const faults = (_: Params, { skipped }: Result, labels: Record<string, string>): string[] =>
  skipped.map((edit) => fill(labels.skipped, { edit: writeEdits([edit]) }))

export function model(params: Params, context: Assets & JobContext): Result | Promise<Result> {
  const { scheme, levels, display, creaseAngle, targetFaces, collapseBy } = params
  const source = context.model!
  const facesOfModel = (): Polygons => polygonsOf(source, scheme === 'loop')
  const faceCount = checkedFaceCount(source, params, facesOfModel)
  const polygons = facesOfModel()
  const settings: Settings = {
    scheme,
    levels,
    display,
    creaseAngle,
    targetFaces,
    collapseBy,
    edits: readEdits(params.edits),
  }
  if (faceCount <= (display === 'simplify' ? FEW_TO_SIMPLIFY : FEW_FACES))
    return resultOf(buildNow(polygons, JSON.stringify(settings)), params, source)
  if (!ids.has(polygons)) ids.set(polygons, ++lastId)
  const job = buildJob([ids.get(polygons), settings], () => ({ ...settings, polygons }), context)
  return job.then((built) => resultOf(built, params, source))
}
