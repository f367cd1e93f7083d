import { useLayoutEffect, useRef, type ReactElement } from 'react'
import { readPalette, TONES } from '../../stage/viewport/palette'
import { useFigureState, useStore } from '../state/useFigure'

/** Hands the CSS colours to WebGL. Each swatch has a transition, so any change of theme or property is heard. */
export function Swatches(): ReactElement {
  const store = useStore()
  const active = useFigureState((state) => state.active)
  const theme = useFigureState((state) => state.options.theme)
  const ref = useRef<HTMLDivElement>(null)
  const read = (): void => store.setPalette(readPalette(ref.current!))
  useLayoutEffect(() => {
    if (!active) return
    // A running transition would still show the old colour.
    for (const transition of ref.current!.getAnimations({ subtree: true })) transition.finish()
    store.setPalette(readPalette(ref.current!))
  }, [store, active, theme])
  return (
    <div ref={ref} className="gfx-swatches" aria-hidden onTransitionEnd={() => active && read()}>
      {TONES.map((tone) => (
        <span key={tone} data-tone={tone} />
      ))}
    </div>
  )
}
