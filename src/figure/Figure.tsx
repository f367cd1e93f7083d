import { memo, useContext, useImperativeHandle, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { HTMLAttributes, KeyboardEvent, ReactElement, ReactNode, Ref, RefObject } from 'react'
import { HostContext, LanguageContext } from '../stage/host'
import type { Definition } from './defineFigure'
import { SettingsContext } from './FigureProvider'
import { FigureStore, statusOf, type FigureEvents } from './FigureStore'
import { Alerts } from './frame/Alerts'
import { Announcer } from './frame/Announcer'
import { Body } from './frame/Body'
import { Caption } from './frame/Caption'
import { Controls } from './frame/Controls'
import { Header } from './frame/Header'
import { HeldCode } from './frame/HeldCode'
import { Question } from './frame/Question'
import { StepBar } from './frame/StepBar'
import { Swatches } from './frame/Swatches'
import { createHandle, type FigureHandle } from './handle'
import type { AnyParams } from './params'
import { openSharedLink } from './shareLink'
import { useStore } from './useFigure'
import { useLanguage } from './useLanguage'
import { watchNearness } from './watchNearness'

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
  useLanguage(store, rootRef, state.options.lang, translations)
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
  useImperativeHandle(ref, () => createHandle(store, () => rootRef.current, embedUrl), [store, embedUrl])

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
      <HostContext value={store}>
        <LanguageContext value={wording.language}>
          <Frame rootRef={rootRef} hasHeader={options.panels.includes('header')} />
          {children}
        </LanguageContext>
      </HostContext>
    </div>
  )
}
