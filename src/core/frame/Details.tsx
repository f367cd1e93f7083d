import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { ARROW_KEYS } from '../../stage/overlay/pointer'
import { useStore } from '../state/useFigure'
import { Settings } from './Controls'
import { useLazy } from './useLazy'
import { useTabs } from './useTabs'

const loadInspector = () => import('./Inspector')

/** The tabs, and the content of the open one. `children` are the room for the view's own numbers. */
export function Details({ children }: { children: ReactNode }): ReactElement | null {
  const frameText = useFrameText()
  const { setup } = useStore()
  const { tabs, open } = useTabs()
  const id = useId()
  const inspector = useLazy(loadInspector, open === 'code' || open === 'pixel')
  if (!open) return null

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const [right] = ARROW_KEYS[event.key] ?? [0]
    if (!right) return
    event.preventDefault()
    const next = (tabs.indexOf(open) + right + tabs.length) % tabs.length
    setup.showDetails(tabs[next])
    event.currentTarget.querySelectorAll('button')[next].focus()
  }
  return (
    <>
      <div className="gfx-tab-list" role="tablist" aria-label={frameText.showDetails} onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={`${id}${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === open}
            tabIndex={tab === open ? 0 : -1}
            onClick={() => setup.showDetails(tab)}
          >
            {frameText[tab]}
          </button>
        ))}
      </div>
      <div
        key={open}
        className="gfx-tab-panel"
        role="tabpanel"
        aria-labelledby={`${id}${open}`}
        data-tab={open}
        tabIndex={0}
      >
        {open === 'numbers' ? (
          children
        ) : open === 'settings' ? (
          <Settings />
        ) : (
          inspector && <inspector.Inspector tab={open} />
        )}
      </div>
    </>
  )
}
