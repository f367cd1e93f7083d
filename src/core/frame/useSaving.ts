import { useEffect, useRef, useState, type RefObject } from 'react'
import { fill } from '../../i18n/format'
import { worded } from '../../i18n/phrases'
import { useLanguage } from '../../i18n/useLanguage'
import { createFigureRef } from '../state/figureRef'
import { useStore } from '../state/useFigure'

/** Enough for a full-width picture on a 4K slide or in print. */
const LARGE_WIDTH = 3000

export interface Outcome {
  note: string
  code?: string
  picture?: string
}

/** Returns the file's URL, which lasts for ten minutes. */
function download(blob: Blob, name: string): string {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: `${name}.${blob.type.split('/')[1]}` }).click()
  setTimeout(() => URL.revokeObjectURL(href), 600_000)
  return href
}

/** The menu's ways to save a file, by the names of their labels. `tell` hears how it went: nothing, if all is well. */
export function useSaving(
  rootRef: RefObject<HTMLElement | null>,
  tell: (outcome?: Outcome) => void,
): { actions: Partial<Record<'savePng' | 'saveLargePng' | 'saveVideo' | 'stopVideo', () => void>>; progress?: string } {
  const store = useStore()
  const language = useLanguage()
  const [share, setShare] = useState<number>()
  const recording = useRef<AbortController>(undefined)
  useEffect(() => () => recording.current?.abort(), [])
  const figure = createFigureRef(store, () => rootRef.current)
  const explain = (error: unknown): void => tell({ note: worded(error, language) })

  const savePicture = (width?: number): void =>
    void figure.snapshot({ width }).then((blob) => {
      const picture = download(blob, store.definition.id)
      // A sandboxed frame drops a download without a word, and a page cannot tell whether it is in one.
      tell(window.parent === window ? undefined : { note: language.frame.savedHelp, picture })
    }, explain)
  const saveVideo = (): void => {
    const { signal } = (recording.current = new AbortController())
    setShare(0)
    void figure
      .record({ signal, onProgress: setShare })
      .then(
        (blob) => download(blob, store.definition.id),
        (error) => signal.aborted || explain(error),
      )
      .finally(() => setShare(undefined))
  }
  const pictures = { savePng: () => savePicture(), saveLargePng: () => savePicture(LARGE_WIDTH) }
  if (share === undefined) return { actions: { ...pictures, ...(store.setup.tour.stops.length > 0 && { saveVideo }) } }
  const progress = fill(language.frame.recording, { percent: Math.round(100 * share) })
  return { actions: { ...pictures, stopVideo: () => recording.current!.abort() }, progress }
}
