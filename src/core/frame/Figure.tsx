import { memo, useContext, useImperativeHandle, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { HTMLAttributes, KeyboardEvent, ReactElement, ReactNode, Ref, RefObject } from 'react'
import { LanguageContext } from '../../i18n/useLanguage'
import { MainContentContext, OwnerContext } from '../../stage/viewport/owner'
import type { Definition } from '../define/defineFigure'
import { SettingsContext } from './FigureProvider'
import { FigureStore, statusOf, type FigureEvents } from '../state/FigureStore'
import { Alerts } from './Alerts'
import { Announcer } from './Announcer'
import { Body } from './Body'
import { Caption } from './Caption'
import { Controls } from './Controls'
import { Header } from './Header'
import { HeldCode } from './HeldCode'
import { Question } from './Question'
import { StepBar } from './StepBar'
import { Swatches } from './Swatches'
import { createFigureRef, type FigureHandle } from '../state/figureRef'
import type { AnyParams } from '../params/params'
import { openSharedLink } from '../share/shareLink'
import { useStore } from '../state/useFigure'
import { useWording } from '../state/useWording'
import { watchNearness } from '../state/watchNearness'

interface FigureProps {
  definition: Definition
  /** Params and common props, unchecked. */
  input: AnyParams
  /** Whether `input` comes from the page's address, which anyone can write. */
  isFromAddress?: boolean
  events: FigureEvents
  /** Hears each change of `data-state`. */
  onStatus?(status: string): void
  rootProps?: HTMLAttributes<HTMLElement>
  ref?: Ref<FigureHandle>
  children?: ReactNode
}

/** Keys that work a control must not also turn the slide around the figure. */
function keepKeys(event: KeyboardEvent): void {
  const target = event.target as HTMLElement
  const isUsed =
    event.defaultPrevented ||
    target.matches('input, select, textarea, [tabindex="0"], [contenteditable], [data-keeps-keys]')
  const pressesButton = target.matches('button') && [' ', 'Enter', 'Escape'].includes(event.key)
  if (!(isUsed || pressesButton) || event.key === 'Tab') return
  event.stopPropagation()
  // React may listen on the document itself, beside the deck.
  event.nativeEvent.stopImmediatePropagation()
}

/** Its parts each follow their own share of the state. */
const Frame = memo(function Frame({
  rootRef,
  hasHeader,
}: {
  rootRef: RefObject<HTMLElement | null>
  hasHeader: boolean
}) {
  const { pace } = useStore()
  return (
    <>
      <div className="gfx-frame" onPointerDown={pace.press} onPointerMove={pace.move}>
        {hasHeader && <Header rootRef={rootRef} />}
        <Body />
        <Alerts />
        <HeldCode />
        <Question />
        <StepBar />
        <Controls />
        <Caption />
      </div>
      <Announcer rootRef={rootRef} />
      <Swatches />
    </>
  )
})

/** The frame around every figure. It renders on a server, and needs neither three nor the figure's view. */
export function Figure({
  definition,
  input,
  isFromAddress,
  events,
  onStatus,
  rootProps,
  ref,
  children,
}: FigureProps): ReactElement {
  const { theme, lang, translations, embedUrl } = useContext(SettingsContext)
  const props = { ...input, theme: input.theme ?? theme, lang: input.lang ?? lang }
  const [store] = useState(() => new FigureStore(definition, props, isFromAddress))
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState)
  const rootRef = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    store.events = events
    store.setup.receiveProps(props)
    store.commit(state)
  })
  useWording(store, rootRef, state.options.lang, translations)
  useLayoutEffect(() => {
    const root = rootRef.current!
    const disconnect = store.connect()
    const unwatch = watchNearness(root, (isNear) => store.setNear(isNear))
    openSharedLink(store, root)
    return () => {
      unwatch()
      disconnect()
    }
  }, [store])
  useImperativeHandle(ref, () => createFigureRef(store, () => rootRef.current, embedUrl), [store, embedUrl])

  const status = statusOf(state)
  useLayoutEffect(() => onStatus?.(status), [onStatus, status])

  const { options, wording } = state
  return (
    <div
      role="figure"
      aria-label={wording.text.title}
      {...rootProps}
      ref={rootRef}
      className={rootProps?.className ? `gfx-figure ${rootProps.className}` : 'gfx-figure'}
      lang={wording.language.tag}
      data-figure={definition.id}
      data-state={status}
      data-theme={options.theme}
      data-asking={state.isAsking || undefined}
      data-prevent-swipe=""
      onKeyDown={keepKeys}
    >
      <OwnerContext value={store}>
        <LanguageContext value={wording.language}>
          <MainContentContext value={children}>
            <Frame rootRef={rootRef} hasHeader={options.panels.includes('header')} />
          </MainContentContext>
        </LanguageContext>
      </OwnerContext>
    </div>
  )
}
