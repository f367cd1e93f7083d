import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { Code } from '../../ui/readouts/Code'
import { useFigureState, useStore } from '../state/useFigure'

/** Offers to run the code that a link brought. */
export function HeldCode(): ReactElement | null {
  const frameText = useFrameText()
  const { definition, setup } = useStore()
  const heldCode = useFigureState((state) => state.heldCode)
  if (!heldCode) return null
  return (
    <div className="gfx-notice gfx-held-code">
      <p role="status">
        {frameText.heldCode}{' '}
        <button type="button" className="gfx-link" onClick={setup.runHeldCode}>
          {frameText.runCode}
        </button>
      </p>
      <details>
        <summary>{frameText.readCode}</summary>
        {Object.entries(heldCode)
          .filter(([, source]) => source)
          .map(([name, source]) => (
            <Code key={name} label={definition.text.params[name].label} source={source} />
          ))}
      </details>
    </div>
  )
}
