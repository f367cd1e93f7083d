import type { Assets } from '#assets'
import { defineJob, type JobContext } from '#core'
import { lengthOf, minus, plus, unit, type Vec3 } from '#math'
import { work, type Heat } from './heat'
import type { Params } from './params'
import { modelSoup, polygonSoup } from './scenes'
import { LINKS, type Tree } from './tree'
import { Walker, type WalkEvent } from './Walker'

const loadWorker = () => import('./worker?worker&inline')
const buildJob = defineJob(work, loadWorker)
const heatJob = defineJob(work, loadWorker)

/** Node 0 is the whole grid, and its cells follow with x running fastest. */
const cellsEntered = (events: WalkEvent[], { gridSize, dimensions }: Params): number[][] =>
  events
    .filter(({ kind, node }) => kind === 'entered' && node > 0)
    .map(({ node }) =>
      Array.from({ length: dimensions }, (_, axis) => Math.floor((node - 1) / gridSize ** axis) % gridSize),
    )

export async function model(params: Params, context: Assets & JobContext) {
  const { dimensions, objects, seed, structure, gridSize, leafSize, splitRule, split } = params
  const soup =
    dimensions === 2 ? { ...polygonSoup(objects, seed), id: `${objects} ${seed}` } : modelSoup(context.model!)
  const [origin, target] = [params.origin, params.target].map(([x, y, z]): Vec3 => [x, y, dimensions === 2 ? 0 : z])
  const light = structure === 'light-buffer' ? origin : undefined
  const settings = { structure, gridSize, leafSize, splitRule, split, light }
  const tree = (await buildJob([soup.id, settings], () => ({ soup, settings }), context)) as Tree

  // A ray aimed at its own origin is sent along x.
  const direction: Vec3 = lengthOf(minus(target, origin)) > 0 ? unit(minus(target, origin)) : [1, 0, 0]
  const hasMailboxes = structure === 'grid' && params.mailboxes
  const aim = { origin, direction, hasMailboxes }
  const heat = (await heatJob([soup.id, settings, aim], () => ({ soup, tree, ...aim }), context)) as Heat

  const events: WalkEvent[] = []
  const walker = Object.assign(new Walker(soup.triangles, tree, hasMailboxes), { events }).cast(origin, direction)
  const { item, t, primitiveTests, nodeVisits, mailboxSkips } = walker
  const cells = structure === 'grid' ? cellsEntered(events, params) : []
  return {
    soup,
    tree,
    heat,
    origin,
    target,
    direction,
    events,
    primitiveTests,
    nodeVisits,
    mailboxSkips,
    hit: item < 0 ? null : { primitive: item, distance: t, point: plus(origin, direction, t) },
    inShadow: t < lengthOf(minus(target, origin)),
    firstCell: cells.at(0) ?? null,
    lastCell: cells.at(-1) ?? null,
    primitiveCount: soup.triangles.length / 9,
    nodeCount: tree.links.length / LINKS,
    meanCost: heat.costs.reduce((sum, cost) => sum + cost, 0) / heat.costs.length,
  }
}

export type Result = Awaited<ReturnType<typeof model>>
