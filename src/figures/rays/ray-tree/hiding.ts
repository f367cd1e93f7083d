// Objects that some kinds of ray pass through. Only this figure's scenes have them, so the shared schema does not.
import { closestName, message, Problem, quote, suggesting } from '#i18n'
import { checkRayScene, type RayScene } from '#raytracing'

/** In the order of their numbers in whitted.frag.glsl. */
export const RAY_KINDS = ['camera', 'shadow', 'reflected', 'refracted'] as const
export type RayKind = (typeof RAY_KINDS)[number]

export type SceneWithHiding = Omit<RayScene, 'objects'> & {
  objects: (RayScene['objects'][number] & { hiddenFrom?: RayKind | RayKind[] })[]
}

function checkKinds(typed: unknown, where: string): RayKind[] {
  const kinds: unknown[] = Array.isArray(typed) ? typed : [typed]
  const wrong = kinds.findIndex((kind) => !RAY_KINDS.includes(kind as RayKind))
  if (wrong < 0) return kinds as RayKind[]
  const expected = RAY_KINDS.map((kind) => `"${kind}"`).join(' | ')
  const complaint = message('badEntry', { where, found: quote(kinds[wrong]), expected })
  throw new Problem(suggesting(complaint, closestName(String(kinds[wrong]), [...RAY_KINDS])))
}

export function checkScene(data: unknown): SceneWithHiding {
  const typed = (data as { objects?: ({ hiddenFrom?: unknown } | null)[] } | null)?.objects
  if (!Array.isArray(typed)) return checkRayScene(data)
  const plain = typed.map((object) =>
    object?.hiddenFrom === undefined
      ? object
      : Object.fromEntries(Object.entries(object).filter(([key]) => key !== 'hiddenFrom')),
  )
  const scene = checkRayScene({ ...(data as object), objects: plain })
  const objects = scene.objects.map((object, index) => {
    const { hiddenFrom } = typed[index]!
    return hiddenFrom === undefined
      ? object
      : { ...object, hiddenFrom: checkKinds(hiddenFrom, `objects.${index}.hiddenFrom`) }
  })
  return { ...scene, objects }
}
