import type { ReactElement } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { STENCIL_COLORS } from '../passes/buffers'
import { useOwner, type BufferName } from '../viewport/owner'

/** The colour, depth and stencil buttons in a viewport's corner, with a key to the buffer that shows. */
export function BufferSwitch({ buffers, shown }: { buffers: readonly BufferName[]; shown: BufferName }): ReactElement {
  const frameText = useFrameText()
  const owner = useOwner()
  return (
    <div className="gfx-corner gfx-bottom-right">
      {shown === 'depth' && <span className="gfx-key">{frameText.depthKey}</span>}
      {shown === 'stencil' && (
        <span className="gfx-key" role="group" aria-label={frameText.stencilKey}>
          {STENCIL_COLORS.map((background, value) => (
            <span key={value}>
              <span className="gfx-swatch" style={{ background }} />
              {value < 5 ? value : '5+'}
            </span>
          ))}
        </span>
      )}
      <span className="gfx-switch" role="group" aria-label={frameText.buffer}>
        {buffers.map((buffer) => (
          <button key={buffer} type="button" aria-pressed={buffer === shown} onClick={() => owner.look({ buffer })}>
            {frameText[buffer]}
          </button>
        ))}
      </span>
    </div>
  )
}
