import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { lensOf, onImage } from '#raytracing'
import { Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import { forPhotonsNear } from './photonMap'
import { rimOf } from './PhotonsInScene'

/** The discs that the pixel gathers from, and the photons in them, drawn over the image. */
export function DiscOnImage(): ReactElement | null {
  const { params, result } = useFigure<typeof definition>()
  const { traced, contact, gathered } = result
  if (!contact) return null
  const lens = lensOf(params.scene)
  const photons: Vec2[] = []
  for (const [kind, { radius }] of gathered.entries())
    forPhotonsNear(traced, kind, contact.point, contact.normal, radius, (_, __, at) => photons.push(onImage(lens, at)))
  return (
    <Overlay>
      {gathered.slice(1).map(({ kind, radius }) => (
        <Path
          key={kind}
          points={rimOf(contact, radius).map((point) => onImage(lens, point))}
          join="loop"
          tone="result"
          width={2.5}
        />
      ))}
      <Dots points={photons} tone="result" radius={1.8} />
    </Overlay>
  )
}
