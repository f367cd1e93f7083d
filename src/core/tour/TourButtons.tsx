import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { Picker } from '../../ui/controls/Picker'
import { useFigureState, useStore } from '../state/useFigure'
import { useStop } from './useStop'

/** A longer tour shows a count in place of its dots. */
const MOST_DOTS = 9

/** One button starts the tour, goes on and ends it, so that it keeps the focus throughout. */
export function TourButtons(): ReactElement | null {
  const frameText = useFrameText()
  const { goTo, previous } = useStore().setup.tour
  const { stops, number } = useStop()
  const isOffered = useFigureState((state) => state.options.tour !== false)
  if (stops.length === 0 || (number === 0 && !isOffered)) return null
  const isLast = number === stops.length
  return (
    <div className="gfx-tour-nav" role="group" aria-label={frameText.tour}>
      {number > 0 && (
        <>
          <button
            type="button"
            className="gfx-pill"
            aria-label={frameText.previousStop}
            aria-disabled={number === 1}
            onClick={previous}
          >
            <Icon name="previous" />
          </button>
          <Picker
            label={frameText.stop}
            options={stops.map(({ title = '' }, index) => ({ value: `${index + 1}`, label: `${index + 1} ${title}` }))}
            value={`${number}`}
            onChange={(to) => goTo(Number(to))}
          >
            {stops.length > MOST_DOTS
              ? `${number}/${stops.length}`
              : stops.map(({ id }, index) => <i key={id} data-current={index + 1 === number || undefined} />)}
          </Picker>
        </>
      )}
      <button
        type="button"
        className="gfx-pill gfx-go"
        aria-label={number === 0 ? undefined : isLast ? frameText.finishTour : frameText.nextStop}
        onClick={() => goTo(isLast ? 0 : number + 1)}
      >
        {number === 0 && frameText.showMe}
        <Icon name={number === 0 ? 'play' : isLast ? 'tick' : 'next'} />
      </button>
    </div>
  )
}

export function LeaveTour(): ReactElement {
  const frameText = useFrameText()
  const { goTo } = useStore().setup.tour
  return (
    <div className="gfx-presets">
      <button type="button" className="gfx-pill gfx-leave" aria-label={frameText.leaveTour} onClick={() => goTo(0)}>
        <span>{frameText.leaveTour}</span>
        <Icon name="cross" />
      </button>
    </div>
  )
}
