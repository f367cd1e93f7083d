import { meanOf, plus, scaled, type Vec3 } from '#math'
import { firstContact, throughPixel, transportOf } from '#raytracing'
import { SIZE, type Params } from './params'
import { bouncesOf, keptPaths, spell } from './pathExpression'
import { pixelWalker, type Walk } from './tracePath'

const MOST_WALKS_KEPT = 64
const WALKS_FOR_SPREAD = 64

/** The standard deviation of one path's radiance, in the noisiest channel. It is 0 where all paths agree. */
function spreadOf(walkOf: (index: number) => Walk): number {
  const totals = Array.from({ length: WALKS_FOR_SPREAD }, (_, index) =>
    walkOf(index).finds.reduce((sum: Vec3, { radiance }) => plus(sum, radiance), [0, 0, 0]),
  )
  const variances = [0, 1, 2].map((channel) => {
    const mean = totals.reduce((sum, total) => sum + total[channel], 0) / totals.length
    return totals.reduce((sum, total) => sum + (total[channel] - mean) ** 2, 0) / (totals.length - 1)
  })
  const spread = Math.sqrt(Math.max(...variances))
  return spread > 1e-6 ? spread : 0
}

/** The probed pixel's samples, added up by number of bounces and by type of path. */
export function model(params: Params) {
  const { samples, maxBounces, pathFilter, termAlone } = params
  const kept = keptPaths(pathFilter, maxBounces, termAlone)
  const transport = transportOf(params)
  const walkOf = pixelWalker(transport, params.pixel)
  const keptWalk = (index: number): Walk => {
    const walk = walkOf(index)
    return { ...walk, finds: walk.finds.filter(({ name }) => !kept || kept[name]) }
  }
  const terms = Array.from({ length: maxBounces + 1 }, (): Vec3 => [0, 0, 0])
  const byName = new Map<number, { count: number; radiance: Vec3 }>()
  const walks: Walk[] = []
  for (let index = 0; index < samples; index++) {
    const walk = keptWalk(index)
    if (walks.length < MOST_WALKS_KEPT && (!kept || walk.finds.length > 0)) walks.push(walk)
    for (const { name, radiance } of walk.finds) {
      const before = byName.get(name) ?? { count: 0, radiance: [0, 0, 0] }
      byName.set(name, { count: before.count + 1, radiance: plus(before.radiance, radiance, 1 / samples) })
      terms[bouncesOf(name)] = plus(terms[bouncesOf(name)], radiance, 1 / samples)
    }
  }
  const pathTypes = [...byName]
    .map(([name, sum]) => ({ path: spell(name), ...sum }))
    .sort((a, b) => meanOf(b.radiance) - meanOf(a.radiance))
  const { scene, lens } = transport
  const seen = firstContact(scene, lens.eye, throughPixel(lens, params.pixel, SIZE))
  return {
    emission: seen?.material.emission ?? null,
    reflectance: seen ? scaled(seen.color, seen.material.kd) : null,
    standardError: spreadOf(keptWalk) / Math.sqrt(samples),
    radiance: terms.reduce((sum, term) => plus(sum, term)),
    terms,
    pathTypes,
    walks,
  }
}

export type Result = ReturnType<typeof model>
