import {
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { HTMLAttributes, ReactElement, ReactNode, Ref } from 'react'
import { LanguageContext } from '../../i18n/useLanguage'
import { MainContentContext, OwnerContext } from '../../stage/viewport/owner'
import type { Definition } from '../define/defineFigure'
import { SettingsContext } from './FigureProvider'
import { FigureStore, statusOf, type FigureEvents } from '../state/FigureStore'
import { Announcer } from './Announcer'
import { Frame } from './Frame'
import { keepKeys } from './keepKeys'
import { Swatches } from './Swatches'
import { createFigureRef, type FigureHandle } from '../state/figureRef'
import type { AnyParams } from '../params/params'
import { useWording } from '../state/useWording'
import { clickerKeys } from '../tour/clickerKeys'
import { Pointer } from '../tour/Pointer'
import { joinPage } from './joinPage'
import { undoKeys } from './undoKeys'
import { useScheme } from './useScheme'

interface FigureProps {
  definition: Definition
  /** Params and common props, unchecked. */
  input?: AnyParams
  /** In place of `input`: an element keeps its own store, and gives that its settings. */
  store?: FigureStore
  events: FigureEvents
  /** Hears each change of `data-state`. */
  onStatus?(status: string): void
  rootProps?: HTMLAttributes<HTMLElement>
  ref?: Ref<FigureHandle>
  children?: ReactNode
}

const UNDERSTUDY = { className: 'gfx-understudy', inert: true }

/** The frame around every figure. It renders on a server, and needs neither three nor the figure's view. */
export function Figure({
  definition,
  input,
  store: kept,
  events,
  onStatus,
  rootProps,
  ref,
  children,
}: FigureProps): ReactElement {
  const { theme, lang, translations, embedUrl } = useContext(SettingsContext)
  const props = { ...input, theme: input?.theme ?? theme, lang: input?.lang ?? lang }
  const [store] = useState(() => kept ?? new FigureStore(definition, props))
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState)
  const rootRef = useRef<HTMLDivElement>(null)
  const isUnderstudy = store.glide.isHandDriven
  const mainContent = useMemo(
    () => (
      <>
        {children}
        <Pointer />
      </>
    ),
    [children],
  )

  useLayoutEffect(() => {
    store.events = events
    if (input) store.setup.receiveProps(props)
    store.commit(state)
  })
  useWording(store, rootRef, state.options.lang, translations)
  useLayoutEffect(() => {
    const disconnect = store.connect()
    const leavePage = isUnderstudy ? undefined : joinPage(store, rootRef.current!)
    return () => {
      leavePage?.()
      disconnect()
    }
  }, [store, isUnderstudy])
  useImperativeHandle(ref, () => createFigureRef(store, () => rootRef.current, embedUrl), [store, embedUrl])

  const status = statusOf(state)
  useLayoutEffect(() => onStatus?.(status), [onStatus, status])

  const { options, wording } = state
  const scheme = useScheme(rootRef, options.theme === 'auto') ?? options.theme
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
      data-scheme={scheme}
      data-bare={options.panels.length === 0 || undefined}
      data-exercise={options.question && ''}
      data-asking={state.isAsking || undefined}
      data-prevent-swipe=""
      onPointerDownCapture={store.setup.history.startGesture}
      onKeyDownCapture={(event) => event.repeat || store.setup.history.startGesture()}
      onKeyDown={(event) => {
        undoKeys(event, store.setup)
        if (!keepKeys(event)) clickerKeys(event.nativeEvent, event.currentTarget, store.setup)
      }}
    >
      <OwnerContext value={store}>
        <LanguageContext value={wording.language}>
          <MainContentContext value={mainContent}>
            <Frame rootRef={rootRef} />
          </MainContentContext>
          <Announcer rootRef={rootRef} />
          <Swatches scheme={scheme} />
        </LanguageContext>
      </OwnerContext>
      {state.understudy && (
        <Figure definition={definition} store={state.understudy} events={{}} rootProps={UNDERSTUDY}>
          {children}
        </Figure>
      )}
    </div>
  )
}
