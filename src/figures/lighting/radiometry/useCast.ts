import { useFigure } from '#core'
import type { definition } from './definition'

/** What is on stage. The tour shows the lamp alone while it speaks of flux, and the normal only where the tilt matters. */
export function useCast(): { hasPatch: boolean; hasNormal: boolean } {
  const { step, stop } = useFigure<typeof definition>()
  return { hasPatch: !stop || step !== 'flux', hasNormal: !stop || stop === 'cosine' }
}
