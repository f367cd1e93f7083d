import { useLayoutEffect, useState, type RefObject } from 'react'
import type { FigureStore } from './FigureStore'
import { isSame } from '../params/params'
import { parentOf } from './parentOf'
import { loadWording, type Translations } from './wording'

/** The `lang` of the nearest element around this one that has any, looking out of shadow roots too. */
function languageAround(element: Element): string | undefined {
  const outer = parentOf(element)
  return outer ? outer.getAttribute('lang') || languageAround(outer) : undefined
}

/** Keeps a figure in the language that its `lang` names, or else the page's. */
export function useWording(
  store: FigureStore,
  rootRef: RefObject<HTMLElement | null>,
  lang: string | undefined,
  given: Translations | string | undefined,
): void {
  // An author may well write the object inline, so that each render brings a new one.
  const [translations, setTranslations] = useState(given)
  if (!isSame(translations, given)) setTranslations(given)

  useLayoutEffect(() => {
    let latest: unknown
    const follow = (): void => {
      const wording = (latest = loadWording(store.declared, lang || languageAround(rootRef.current!), translations))
      if (!(wording instanceof Promise)) return store.setup.reword(wording)
      store.setup.isAwaitingWords = true
      void wording.then((loaded) => latest === wording && store.setup.reword(loaded)).finally(store.hold())
    }
    follow()
    const observer = new MutationObserver(follow)
    observer.observe(document.documentElement, { attributeFilter: ['lang'] })
    return () => {
      latest = undefined
      observer.disconnect()
    }
  }, [store, rootRef, lang, translations])
}
