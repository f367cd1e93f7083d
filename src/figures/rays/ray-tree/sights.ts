import { rememberLast } from '#math'
import { packScene, testName, type PackedScene } from '#raytracing'
import { RAY_KINDS, type RayKind, type SceneWithHiding } from './hiding'
import type { Params } from './params'

export interface Sights {
  /** For each object, the kinds of ray that pass through it. */
  hidden: RayKind[][]
  /** The scene as each kind of ray meets it. Its `objects` are still indices of the whole. */
  seenBy: Record<RayKind, PackedScene>
}

export const sightsOf = rememberLast(
  (scene: SceneWithHiding, hiddenObject: number, hiddenFrom: Params['hiddenFrom']): Sights => {
    const hidden = scene.objects.map((object, index) =>
      RAY_KINDS.filter(
        (kind) => [object.hiddenFrom].flat().includes(kind) || (index === hiddenObject && kind === hiddenFrom),
      ),
    )
    const sightOf = (kind: RayKind): PackedScene => {
      const seen = [...hidden.keys()].filter((index) => !hidden[index].includes(kind))
      if (seen.length === hidden.length) return packScene(scene)
      const packed = packScene({ ...scene, objects: seen.map((index) => scene.objects[index]) })
      return { ...packed, objects: packed.objects.map((index) => seen[index]) }
    }
    return { hidden, seenBy: Object.fromEntries(RAY_KINDS.map((kind) => [kind, sightOf(kind)])) as Sights['seenBy'] }
  },
)

/** Fills in `nearestSeen` of whitted.frag.glsl. */
export function sightCode(scene: PackedScene, hidden: RayKind[][]): string {
  const head = 'float nearestSeen(int kind, vec3 o, vec3 d, out int surface) {'
  if (hidden.flat().length === 0) return `${head} return nearestHit(o, d, surface); }\n`
  const names = Array.from(scene.kinds, (_, surface) => testName(scene, surface))
  const tests = names.map((name, surface) => {
    const conditions = hidden[scene.objects[surface]].map((kind) => `kind != ${kind.toUpperCase()}`)
    const guard = conditions.length > 0 ? `if (${conditions.join(' && ')}) ` : ''
    return `  ${guard}keepNearer(nearest, surface, ${name}(o, d), ${surface});`
  })
  return [
    ...names.map((name) => `float ${name}(vec3 o, vec3 d);`),
    ...[head, '  float nearest = MISS;', '  surface = NOTHING;', ...tests, '  return nearest;', '}\n'],
  ].join('\n')
}
