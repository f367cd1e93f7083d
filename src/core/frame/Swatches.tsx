import { useLayoutEffect, useRef, type ReactElement } from 'react'
import { readPalette, TONES } from '../../stage/viewport/palette'
import { useFigureState, useStore } from '../state/useFigure'

/** Hands the CSS colours to WebGL. Each swatch has a transition, so any change of theme or property is heard. */
export function Swatches({ scheme }: { scheme?: string }): ReactElement {
  const store = useStore()
  const active = useFigureState((state) => state.active)
  const ref = useRef<HTMLDivElement>(null)
  const read = (): void => store.setPalette(readPalette(ref.current!))
  useLayoutEffect(() => {
    if (!active) return
    // A running transition would still show the old colour.
    for (const swatch of ref.current!.children) for (const transition of swatch.getAnimations()) transition.finish()
    store.setPalette(readPalette(ref.current!))
  }, [store, active, scheme])
  return (
    <div ref={ref} className="gfx-swatches" aria-hidden onTransitionEnd={() => active && read()}>
      {TONES.map((tone) => (
        <span key={tone} data-tone={tone} />
      ))}
    </div>
  )
}
