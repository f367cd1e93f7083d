import { useLayoutEffect, useState, type RefObject } from 'react'
import { luminance } from '../../math/color'
import { toChannels } from '../../stage/viewport/palette'
import { parentOf } from '../state/parentOf'

type Scheme = 'light' | 'dark'

const isDark = (color: string): boolean => luminance(toChannels(color)) < 0.5
const alphaOf = (color: string): number => Number(/(?:^rgba\(.*,|\/)\s*([\d.]+)\)$/.exec(color)?.[1] ?? 1)

/** By the nearest plain background behind an element, or else by the colour of the text around it. */
function schemeAround(element: Element): Scheme {
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(outer)
    // reveal.js paints a slide's own background in another layer.
    if (backgroundImage !== 'none' || outer.matches('.has-dark-background, .has-light-background')) break
    if (alphaOf(backgroundColor) > 0.5) return isDark(backgroundColor) ? 'dark' : 'light'
  }
  return isDark(getComputedStyle(element).color) ? 'light' : 'dark'
}

/** The scheme of the page where the figure sits. It follows a site's own switch, however that is made. */
export function useScheme(rootRef: RefObject<HTMLElement | null>, isNeeded: boolean): Scheme | undefined {
  const [scheme, setScheme] = useState<Scheme>()
  useLayoutEffect(() => {
    if (!isNeeded) return
    const root = rootRef.current!
    const follow = (): void => setScheme(schemeAround(root))
    const listening = new AbortController()
    const { signal } = listening
    const observer = new MutationObserver(follow)
    for (let outer = parentOf(root); outer; outer = parentOf(outer)) {
      observer.observe(outer, { attributes: true })
      outer.addEventListener('transitionend', ({ target }) => target === outer && follow(), { signal })
    }
    // A switch may also swap style sheets. The inherited text colour then changes, and a swatch reports it.
    root.addEventListener('transitionend', ({ target }) => (target as Element).matches('.gfx-swatches') && follow(), {
      signal,
    })
    for (const query of ['(prefers-color-scheme: dark)', '(forced-colors: active)'])
      matchMedia(query).addEventListener('change', follow, { signal })
    follow()
    return () => {
      observer.disconnect()
      listening.abort()
    }
  }, [rootRef, isNeeded])
  return isNeeded ? scheme : undefined
}
