import { memo, useMemo, useState, type RefObject } from 'react'
import { SlotsContext } from '../../ui/layout/slots'
import { useFigureEntries, useStore } from '../state/useFigure'
import { Alerts, CallsOff } from './Alerts'
import { Body } from './Body'
import { Caption } from './Caption'
import { Controls } from './Controls'
import { Details } from './Details'
import { Header } from './Header'
import { HeldCode } from './HeldCode'
import { Question } from './Question'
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
  const slots = useMemo(() => ({ headline, numbers, inset }), [headline, numbers, inset])
  const hasPane = open !== undefined || options.question !== undefined
  return (
    <div className="gfx-box">
      <div
        className="gfx-frame"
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
          {!isAsking && <Steps />}
          {!isAsking && options.panels.includes('readouts') && <div ref={setHeadline} className="gfx-strip" />}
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
          <HeldCode />
          <CallsOff />
          <Caption />
          <Controls />
        </div>
      </div>
    </div>
  )
})
