import { useLayoutEffect, useState } from 'react'
import type { Texture } from 'three'
import { importAgain, inSlices, useStore } from '#core'
import { mapOf } from './maps'
import { MAP_SIZE } from './moon'

const KEPT = 4
const baked = new Map<number, Promise<Texture>>()

function bakedMap(cage: number): Promise<Texture> {
  if (!baked.has(cage)) {
    const baking = importAgain(() => import('./bakeMap')).then(async ({ bakeMap }) =>
      mapOf(await inSlices(bakeMap(cage)), ...MAP_SIZE),
    )
    baking.catch(() => baked.delete(cage))
    baked.set(cage, baking)
    if (baked.size > KEPT) baked.delete([...baked.keys()][0])
  }
  return baked.get(cage)!
}

/** The last map that was baked, until the one for this cage is ready. `settled()` waits for that. */
export function useBakedMap(cage: number): Texture | undefined {
  const store = useStore()
  const [done, finish] = useState<{ cage: number; map?: Texture; error?: unknown }>()
  const isDone = done?.cage === cage
  useLayoutEffect(() => {
    if (isDone) return
    const release = store.hold()
    let isWanted = true
    bakedMap(cage).then(
      (map) => isWanted && finish({ cage, map }),
      (error: unknown) => isWanted && finish({ cage, error }),
    )
    return () => {
      isWanted = false
      release()
    }
  }, [store, cage, isDone])
  if (done?.error) throw done.error
  return done?.map
}
