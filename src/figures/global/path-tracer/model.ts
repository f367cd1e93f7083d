import { meanOf, plus, type Vec3 } from '#math'
import { transportOf } from '#raytracing'
import type { Params } from './params'
import { bouncesOf, keptPaths, spell } from './pathExpression'
import { pixelWalker, type Walk } from './tracePath'

const MOST_WALKS_KEPT = 64

/** The probed pixel's samples, added up by number of bounces and by type of path. */
export function model(params: Params) {
  const { samples, maxBounces, pathFilter, termAlone } = params
  const kept = keptPaths(pathFilter, maxBounces, termAlone)
  const walkOf = pixelWalker(transportOf(params), params.pixel)
  const terms = Array.from({ length: maxBounces + 1 }, (): Vec3 => [0, 0, 0])
  const byName = new Map<number, { count: number; radiance: Vec3 }>()
  const walks: Walk[] = []
  for (let index = 0; index < samples; index++) {
    const walk = walkOf(index)
    walk.finds = walk.finds.filter(({ name }) => !kept || kept[name])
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
  return { radiance: terms.reduce((sum, term) => plus(sum, term)), terms, pathTypes, walks }
}
