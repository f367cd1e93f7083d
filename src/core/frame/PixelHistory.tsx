import { useLayoutEffect, useState, type ReactElement } from 'react'
import { useFormat, useFrameText } from '../../i18n/useLanguage'
import type { Vec3 } from '../../math/tuples'
import type { Inspection } from '../../stage/passes/passes'
import { fill } from '../../i18n/format'
import { Readout } from '../../ui/readouts/Readout'
import { Swatch } from '../../ui/readouts/Swatch'
import { useStore } from '../state/useFigure'
import { Section } from '../../ui/layout/layout'
import { stepText } from './stepText'

type History = Awaited<ReturnType<Inspection['readHistory']>>

export function PixelHistory({ inspection }: { inspection: Inspection }): ReactElement {
  const frameText = useFrameText()
  const { fixed } = useFormat()
  const store = useStore()
  const [history, setHistory] = useState<History | null>(null)
  useLayoutEffect(() => {
    let isCurrent = true
    const release = store.hold()
    inspection
      .readHistory()
      .then((read) => isCurrent && setHistory(read), store.fail)
      // After React has shown it.
      .finally(() => setTimeout(release))
    return () => void (isCurrent = false)
  }, [store, inspection])

  if (!history) return <>{history === null ? frameText.loading : frameText.historyOutside}</>
  const [x, y] = history.pixel
  return (
    <>
      <p className="gfx-help">{fill(frameText.historyOf, { x, y })}</p>
      {history.records.map(({ pass, pixel, color, depth, stencil }, index) => {
        const where = pass.target && { target: pass.target.texture.name, x: pixel[0], y: pixel[1] }
        const title = stepText(store.definition, pass.id).label + (where ? ` (${fill(frameText.inTarget, where)})` : '')
        return (
          <Section key={index} title={`${frameText.afterPass}: ${title}`}>
            <Readout label={frameText.colorBytes}>
              <Swatch srgb={color.slice(0, 3).map((byte) => byte / 255) as Vec3} />
              {color.slice(0, 3).join(', ')}
            </Readout>
            <Readout label={frameText.depth}>{depth === undefined ? '–' : fixed(depth, 5)}</Readout>
            <Readout label={frameText.stencil}>{stencil ?? '–'}</Readout>
          </Section>
        )
      })}
    </>
  )
}
