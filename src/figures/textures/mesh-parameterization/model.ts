import { nearestTriangle, type Assets } from '#assets'
import { defineJob, type JobContext } from '#core'
import { labelPhrase, Problem } from '#i18n'
import { dot, nextCorner, previousCorner, rememberLast, vec3, type Topology, type Vec2 } from '#math'
import { distortionOf } from './distortion'
import { stiffnessOf } from './flatten'
import { PINS, type Method, type Params } from './params'
import { blendPins } from './pins'
import { geometryOf, meshOf } from './shapes'
import { text } from './text'
import { unwrap, type Settings, type Unwrapped } from './unwrap'

const unwrapJob = defineJob(unwrap, () => import('./worker?worker&inline'))

/** Going back to a recent method or cut is instant. */
const KEPT_PER_MESH = 8
const known = new WeakMap<Topology, { id: number; results: Map<string, Unwrapped> }>()
let lastId = 0

async function unwrapped(mesh: Topology, params: Params, context: JobContext): Promise<Unwrapped> {
  const { method, charts, seamEnd } = params
  const isHeld = PINS.map((name, pin) => method !== 'conformal' || pin % 2 === 0 || params[name] !== null)
  const settings: Settings = { method, charts, seamEnd, isHeld }
  if (!known.has(mesh)) known.set(mesh, { id: ++lastId, results: new Map() })
  const { id, results } = known.get(mesh)!
  const key = JSON.stringify(settings)
  const result = results.get(key) ?? (await unwrapJob([id, key], () => ({ ...settings, mesh }), context))
  if ('isTooTangled' in result) throw new Problem(labelPhrase(text.labels, 'tooTangled'))
  results.set(key, result)
  if (results.size > KEPT_PER_MESH) results.delete([...results.keys()][0])
  return result
}

const placeOf = (layout: Float64Array, vertex: number): Vec2 => [layout[2 * vertex], layout[2 * vertex + 1]]

/** The layout once the reader's pins are in it. */
const pinDown = rememberLast((mesh: Topology, cut: Unwrapped, ...moved: Params['pinA'][]) => {
  const places = cut.pinned.map((vertex, pin) => moved[pin] ?? placeOf(cut.layout, vertex))
  const layout = places.length > 0 && moved.some(Boolean) ? blendPins(cut.influences, places) : cut.layout
  return { layout, places, distortion: distortionOf(mesh, layout, cut.indices) }
})

/** A vertex's neighbours in the layout, each with the stiffness of the edge to it. */
function springsAt(mesh: Topology, indices: Uint32Array, vertex: number, method: Method): Map<number, number> {
  const springs = new Map<number, number>()
  const add = (other: number, half: number): void =>
    void springs.set(indices[other], (springs.get(indices[other]) ?? 0) + stiffnessOf(mesh, half, method))
  for (let corner = indices.indexOf(vertex); corner >= 0; corner = indices.indexOf(vertex, corner + 1)) {
    add(nextCorner(corner), corner)
    add(previousCorner(corner), previousCorner(corner))
  }
  return springs
}

export async function model(params: Params, context: Assets & JobContext) {
  const mesh = meshOf(params.shape, context.model!)
  const cut = await unwrapped(mesh, params, context)
  const { layout, places, distortion } = pinDown(mesh, cut, ...PINS.map((name) => params[name]))

  const { triangle, point, weights } = nearestTriangle(geometryOf(mesh), vec3(params.probe))
  const barycentric = weights.toArray()
  const corners = [...cut.indices.subarray(3 * triangle, 3 * triangle + 3)]
  const vertex = corners[barycentric.indexOf(Math.max(...barycentric))]
  const springs = springsAt(mesh, cut.indices, vertex, params.method)
  return {
    ...{ mesh, cut, layout, places, distortion, triangle },
    point: point.toArray(),
    flippedCount: distortion.flippedCount,
    angleDistortion: distortion.angleDistortion,
    areaDistortion: distortion.areaDistortion,
    chartCount: cut.chartCount,
    coordinates: [0, 1].map((axis) =>
      dot(
        barycentric,
        corners.map((one) => layout[2 * one + axis]),
      ),
    ) as Vec2,
    vertex: placeOf(layout, vertex),
    neighbors: [...springs.keys()].map((one) => placeOf(layout, one)),
    weights: params.method === 'projection' ? null : [...springs.values()],
  }
}

export type Result = Awaited<ReturnType<typeof model>>
