import { clamp } from '#math'
import type { RayScene } from '#raytracing'
import type { Tone } from '#stage'
import { listNodes } from './listNodes'
import type { Result } from './model'
import type { Params } from './params'
import { trace, type RayNode } from './trace'

/** A tree with more nodes than this is drawn without its deepest bounces. Its numbers still count them. */
const MOST_DRAWN = 96

export const RAY_TONES: Record<RayNode['kind'], Tone> = {
  primary: 'eye',
  reflected: 'reflected',
  transmitted: 'refracted',
}

export interface ShownRay {
  node: RayNode
  /** From the eye, such as `PTR`. */
  path: string
  /** The label of what it hit. */
  target: ReturnType<typeof targetOf>
  /** How far its colour has come back along it, from 0 to 1. It is undefined while it waits for its own rays. */
  returned?: number
}

/** Scenes do not name their objects, so this goes by what they look like. */
function targetOf({ hit }: RayNode, scene: RayScene) {
  if (!hit) return 'sky'
  const object = scene.objects[hit.object]
  if (object.kt) return 'glass'
  if ((object.kr ?? 0) >= 0.5) return 'mirror'
  if (object.emission?.some(Boolean)) return 'lamp'
  if (object.type !== 'plane') return object.type
  return hit.normal[1] > 0.99 ? 'floor' : hit.normal[1] < -0.99 ? 'ceiling' : 'wall'
}

/** The tree as far as a step's bounce. Colour comes back one level at a time, the deepest first, as `flow` grows. */
export function shownRays({ scene, flow }: Params, { world, tree }: Result, bounces: number) {
  const all = listNodes(trace({ ...world, maxDepth: bounces }, tree.origin, tree.direction))
  const depths = all.map(({ path }) => path.length - 1).sort((a, b) => a - b)
  const isCut = depths.length > MOST_DRAWN
  const depth = isCut ? depths[MOST_DRAWN] - 1 : depths.at(-1)!
  const rays = all
    .filter(({ path }) => path.length - 1 <= depth)
    .map(({ node, path }): ShownRay => {
      const progress = flow * (depth + 1) - (depth + 1 - path.length)
      const isLeaf = !node.reflected && !node.transmitted
      return {
        node,
        path,
        target: targetOf(node, scene),
        returned: progress > 0 || isLeaf ? clamp(progress, 0, 1) : undefined,
      }
    })
  const shadows = all.reduce((count, { node }) => count + node.shadowRays.length, 0)
  return { rays, isCut, depth, shadows, count: all.length + shadows }
}
