import { useLayoutEffect, useState, type ReactElement } from 'react'
import { useFormat, useFrameText } from '../../i18n/useLanguage'
import type { Vec3 } from '../../math/tuples'
import type { Inspection } from '../../stage/passes/passes'
import { fill } from '../../i18n/format'
import { Swatch } from '../../ui/readouts/Swatch'
import { useStore } from '../state/useFigure'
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
    <table className="gfx-table">
      <caption className="gfx-help">{fill(frameText.historyOf, { x, y })}</caption>
      <thead>
        <tr>
          {[frameText.afterPass, frameText.colorBytes, frameText.depth, frameText.stencil].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {history.records.map(({ pass, pixel, color, depth, stencil }, index) => (
          <tr key={index}>
            <th scope="row">
              {stepText(store.definition, pass.id).label}
              {pass.target &&
                ` (${fill(frameText.inTarget, { target: pass.target.texture.name, x: pixel[0], y: pixel[1] })})`}
            </th>
            <td>
              <Swatch srgb={color.slice(0, 3).map((byte) => byte / 255) as Vec3} />
              {color.slice(0, 3).join(', ')}
            </td>
            <td>{depth === undefined ? '–' : fixed(depth, 5)}</td>
            <td>{stencil ?? '–'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
