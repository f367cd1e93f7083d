import type { ReactNode } from 'react'
import { useFrameText } from '../../i18n/useLanguage'
import { useFigureState, useStore } from '../state/useFigure'
import { CallListing } from './CallListing'
import { PixelHistory } from './PixelHistory'
import { ShaderSource } from './ShaderSource'

/** The Code and Pixel tabs. */
export function Inspector({ tab }: { tab: 'code' | 'pixel' }): ReactNode {
  const frameText = useFrameText()
  const { drawers = [] } = useStore().definition
  const inspection = useFigureState((state) => state.inspection)
  if (!inspection) return frameText.needsPicture
  if (tab === 'pixel')
    return (
      <div className="gfx-aside" role="group" aria-label={frameText.history}>
        <PixelHistory inspection={inspection} />
      </div>
    )
  return (
    <>
      {drawers.includes('calls') && <CallListing inspection={inspection} />}
      {drawers.includes('shader') && <ShaderSource inspection={inspection} />}
    </>
  )
}
