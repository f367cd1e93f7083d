import { useContext, useRef, useState, type FocusEvent, type ReactElement, type RefObject } from 'react'
import { worded } from '../../i18n/phrases'
import { useFrameText, useLanguage } from '../../i18n/useLanguage'
import { Icon } from '../../ui/controls/Icon'
import { SettingsContext } from './FigureProvider'
import { snapshot } from '../state/figureRef'
import { shareCode, usesLocalFile, type ShareKind } from '../share/shareCode'
import { useStore } from '../state/useFigure'

const SHARE_LABELS = { link: 'copyLink', jsx: 'copyJsx', html: 'copyHtml', iframe: 'copyIframe' } as const

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export function ActionMenu({ rootRef }: { rootRef: RefObject<HTMLElement | null> }): ReactElement {
  const frameText = useFrameText()
  const store = useStore()
  const language = useLanguage()
  const { embedUrl } = useContext(SettingsContext)
  const [isOpen, setOpen] = useState(false)
  const [outcome, setOutcome] = useState<{ note: string; code?: string }>()
  const buttonRef = useRef<HTMLButtonElement>(null)

  const close = (): void => {
    setOpen(false)
    setOutcome(undefined)
  }
  const finish = (): void => {
    close()
    buttonRef.current?.focus()
  }
  const explain = (error: unknown): void => setOutcome({ note: worded(error, language) })
  const isFullScreen = isOpen && rootRef.current!.matches(':fullscreen')
  const toggleFullScreen = (): void => {
    ;(isFullScreen ? document.exitFullscreen() : rootRef.current!.requestFullscreen()).then(finish, explain)
  }
  const save = (): void => {
    snapshot(store, rootRef.current)
      .then((blob) => download(blob, `${store.definition.id}.png`))
      .then(finish, explain)
  }
  const copy = async (kind: ShareKind): Promise<void> => {
    const state = store.getState()
    const code = shareCode(kind, store.definition, state, rootRef.current!, embedUrl)
    const warning = usesLocalFile(store.definition, state) ? ` ${frameText.fileLeftOut}` : ''
    try {
      await navigator.clipboard.writeText(code)
      setOutcome({ code, note: frameText.copied + warning })
    } catch {
      setOutcome({ code, note: frameText.copyByHand + warning })
    }
  }
  const onBlur = (event: FocusEvent): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) close()
  }

  return (
    // Focusable, because Safari does not focus a clicked button and the menu would close under the pointer.
    <div
      className="gfx-menu"
      tabIndex={-1}
      onBlur={onBlur}
      onKeyDown={(event) => event.key === 'Escape' && isOpen && finish()}
    >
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
        <div className="gfx-popover">
          {document.fullscreenEnabled && (
            <button type="button" onClick={toggleFullScreen}>
              {isFullScreen ? frameText.leaveFullScreen : frameText.fullScreen}
            </button>
          )}
          <button type="button" onClick={save}>
            {frameText.savePng}
          </button>
          {Object.entries(SHARE_LABELS).map(([kind, label]) => (
            <button key={kind} type="button" onClick={() => void copy(kind as ShareKind)}>
              {frameText[label]}
            </button>
          ))}
          <div role="status">{outcome?.note}</div>
          {outcome?.code && (
            <textarea
              readOnly
              rows={4}
              aria-label={frameText.sharedText}
              value={outcome.code}
              onFocus={(event) => event.target.select()}
            />
          )}
        </div>
      )}
    </div>
  )
}
