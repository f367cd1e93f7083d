import type { RayObject, RayScene } from './schema'

type Entry = keyof RayScene | keyof RayObject

/** Those of `entries` that the scene sets to something other than zero. */
export function entriesInUse(scene: RayScene, entries: Entry[]): Entry[] {
  const holders: Partial<Record<Entry, unknown>>[] = [scene, ...scene.objects]
  return entries.filter((entry) => holders.some((holder) => [holder[entry]].flat().some(Boolean)))
}
