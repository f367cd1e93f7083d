import {
  useContext,
  useRef,
  useState,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
} from 'react'
import { worded } from '../../i18n/phrases'
import { useFrameText, useLanguage } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { copyText, TextToCopy } from './copying'
import { SettingsContext } from './FigureProvider'
import { shareCode, usesLocalFile, type ShareKind } from '../share/shareCode'
import { useStore } from '../state/useFigure'
import { useSaving, type Outcome } from './useSaving'

const SHARE_LABELS = { link: 'copyLink', jsx: 'copyJsx', html: 'copyHtml', iframe: 'copyIframe' } as const
const MOVES = ['undo', 'redo'] as const

export function ActionMenu({ rootRef }: { rootRef: RefObject<HTMLElement | null> }): ReactElement {
  const frameText = useFrameText()
  const store = useStore()
  const language = useLanguage()
  const { embedUrl } = useContext(SettingsContext)
  const [isOpen, setOpen] = useState(false)
  const [outcome, setOutcome] = useState<Outcome>()
  const buttonRef = useRef<HTMLButtonElement>(null)

  const close = (): void => {
    setOpen(false)
    setOutcome(undefined)
  }
  const finish = (): void => {
    close()
    buttonRef.current?.focus()
  }
  const reset = (): void => {
    store.setup.reset()
    finish()
  }
  const go = (move: 'undo' | 'redo'): void => {
    store.setup.go(move)
    finish()
  }
  const explain = (error: unknown): void => setOutcome({ note: worded(error, language) })
  const isFullScreen = isOpen && rootRef.current!.matches(':fullscreen')
  const toggleFullScreen = (): void => {
    ;(isFullScreen ? document.exitFullscreen() : rootRef.current!.requestFullscreen()).then(finish, explain)
  }
  const saving = useSaving(rootRef, (told) => (told ? setOutcome(told) : finish()))
  const copy = async (kind: ShareKind): Promise<void> => {
    const state = store.setup.getState()
    const code = shareCode(kind, store.definition, state, rootRef.current!, embedUrl)
    const warning = usesLocalFile(store.definition, state) ? ` ${frameText.fileLeftOut}` : ''
    setOutcome({ code, note: ((await copyText(code)) ? frameText.copied : frameText.copyByHand) + warning })
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !isOpen) return
    event.preventDefault()
    finish()
  }
  const onBlur = (event: FocusEvent): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) close()
  }

  return (
    // Focusable, because Safari does not focus a clicked button and the menu would close under the pointer.
    <div className="gfx-menu" tabIndex={-1} onBlur={onBlur} onKeyDown={onKeyDown}>
      <button
        ref={buttonRef}
        type="button"
        className="gfx-pill"
        aria-label={frameText.menu}
        aria-expanded={isOpen}
        onClick={() => (isOpen ? close() : setOpen(true))}
      >
        <Icon name="dots" />
      </button>
      {isOpen && (
        <div className="gfx-popover" tabIndex={-1}>
          {MOVES.filter((move) => store.setup.can(move)).map((move) => (
            <button key={move} type="button" onClick={() => go(move)}>
              {frameText[move]}
            </button>
          ))}
          <button type="button" onClick={reset}>
            {frameText.reset}
          </button>
          {document.fullscreenEnabled && (
            <button type="button" onClick={toggleFullScreen}>
              {isFullScreen ? frameText.leaveFullScreen : frameText.fullScreen}
            </button>
          )}
          {Object.entries(saving.actions).map(([label, act], index) => (
            // By position, so that the video's button keeps the focus when its label changes.
            <button key={index} type="button" onClick={act}>
              {frameText[label as keyof typeof saving.actions]}
            </button>
          ))}
          {Object.entries(SHARE_LABELS).map(([kind, label]) => (
            <button key={kind} type="button" onClick={() => void copy(kind as ShareKind)}>
              {frameText[label]}
            </button>
          ))}
          <div role="status">{outcome?.note ?? saving.progress}</div>
          {outcome?.picture && <img src={outcome.picture} alt={store.definition.text.title} />}
          {outcome?.code && <TextToCopy text={outcome.code} />}
        </div>
      )}
    </div>
  )
}
