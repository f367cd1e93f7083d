import type { Steps } from '#core'
import type { Topology, Vec3 } from '#math'
import { pack } from './atlas'
import { cutIntoDiscs } from './cut'
import { flatten, type Flattened } from './flatten'
import type { Method } from './params'
import { TooTangled } from './Quadratic'

export interface Settings {
  method: Method
  charts: number
  seamEnd: Vec3
  isHeld: boolean[]
}

export interface Unwrapped extends Flattened, Omit<ReturnType<typeof cutIntoDiscs>, 'charts'> {
  /** For each corner of the mesh, its vertex in the layout. A vertex on a seam has several. */
  indices: Uint32Array
  /** For each face. */
  chartOf: Uint32Array
  chartCount: number
}

/** Cuts, flattens and packs. Only a layout of one piece has pins. */
export function* unwrap({
  mesh,
  ...settings
}: Settings & { mesh: Topology }): Steps<Unwrapped | { isTooTangled: true }> {
  const { charts, ...cuts } = cutIntoDiscs(mesh, settings.charts, settings.seamEnd)
  const hasPins = charts.length === 1 && charts[0].outline.length >= 4
  const indices = new Uint32Array(mesh.indices.length)
  const chartOf = new Uint32Array(mesh.indices.length / 3)
  const flattened: Flattened[] = []
  let firstVertex = 0
  for (const [number, chart] of charts.entries()) {
    const steps = flatten(chart, settings.method, hasPins ? settings.isHeld : [])
    try {
      let step = steps.next()
      for (; !step.done; step = steps.next()) yield (number + step.value) / charts.length
      flattened.push(step.value)
    } catch (error) {
      // An error would not reach the page from a worker.
      if (error instanceof TooTangled) return { isTooTangled: true }
      throw error
    }
    chart.faces.forEach((face, own) => {
      chartOf[face] = number
      for (const corner of [0, 1, 2]) indices[3 * face + corner] = firstVertex + chart.indices[3 * own + corner]
    })
    firstVertex += chart.positions.length / 3
  }
  const { pinned, influences } = hasPins ? flattened[0] : { pinned: [], influences: [] }
  const layout = pack(
    charts,
    flattened.map((one) => one.layout),
  )
  return { ...cuts, indices, chartOf, chartCount: charts.length, layout, pinned, influences }
}
