import { memo, useMemo, useState, type RefObject } from 'react'
import { SlotsContext } from '../../ui/layout/slots'
import { useFigureEntries, useStore } from '../state/useFigure'
import { Alerts, CallsOff } from './Alerts'
import { Body } from './Body'
import { Caption } from './Caption'
import { Controls } from './Controls'
import { Details } from './Details'
import { Header } from './Header'
import { FileNotes } from './FileNotes'
import { HeldCode } from './HeldCode'
import { Question } from './Question'
import { stopShows } from '../tour/stops'
import { StopWords } from '../tour/StopWords'
import { TourButtons } from '../tour/TourButtons'
import { useStop } from '../tour/useStop'
import { Steps } from './Steps'
import { useTabs } from './useTabs'

/** Its parts each follow their own share of the state, and ui/styles/frame.css fits them to the box. */
export const Frame = memo(function Frame({ rootRef }: { rootRef: RefObject<HTMLElement | null> }) {
  const { pace, definition } = useStore()
  const { options, isAsking } = useFigureEntries('options', 'isAsking')
  const { open } = useTabs()
  const [headline, setHeadline] = useState<HTMLElement | null>(null)
  const [numbers, setNumbers] = useState<HTMLElement | null>(null)
  const [inset, setInset] = useState<HTMLElement | null>(null)
  const { stop } = useStop()
  const hidesInset = !stopShows(stop, 'inset')
  const hidesPlayer = !stopShows(stop, 'player')
  const slots = useMemo(
    () => ({ headline, numbers, inset, hidesInset, hidesPlayer }),
    [headline, numbers, inset, hidesInset, hidesPlayer],
  )
  const hasWords = options.panels.includes('caption')
  const hasPane = open !== undefined || options.question !== undefined
  return (
    <div className="gfx-box">
      <div
        className="gfx-frame"
        data-touring={(stop && hasWords) || undefined}
        data-pane={hasPane || undefined}
        data-wide={definition.layout?.pictures === 2 || undefined}
        onPointerDown={pace.press}
        onPointerMove={pace.move}
      >
        {options.panels.includes('header') && <Header rootRef={rootRef} />}
        <div className="gfx-middle">
          <SlotsContext value={slots}>
            <Body />
          </SlotsContext>
          {!isAsking && stopShows(stop, 'steps') && <Steps />}
          {!isAsking && options.panels.includes('readouts') && (
            <div ref={setHeadline} className="gfx-strip" hidden={!stopShows(stop, 'numbers')} />
          )}
          {hasPane && (
            <div className="gfx-pane">
              <Question />
              <Details>
                <div ref={setInset} />
                <div ref={setNumbers} />
              </Details>
            </div>
          )}
        </div>
        <div className="gfx-foot">
          <Alerts />
          <FileNotes />
          <HeldCode />
          <CallsOff />
          <div className="gfx-talk">
            {!stop && <Caption />}
            {hasWords && <StopWords />}
            <Controls />
            {hasWords && <TourButtons />}
          </div>
        </div>
      </div>
    </div>
  )
})
