import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { lengthOf, scaled, sweep, type Vec3 } from '#math'
import { Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'
import type { Lobe } from './lobes'
import { atAngle } from './model'

const ORIGIN: Vec3 = [0, 0, 0]
/** Degrees between the arrows of the fan. */
const SPACING = 12

/** A lobe's outline in the plane of incidence. */
export const outlineOf = (lobe: Lobe): Vec3[] => [ORIGIN, ...sweep([-89.5, 89.5], 358, (angle) => lobe(atAngle(angle)))]

/** The light that arrives, and a fan of the light that leaves. Each arrow ends on the lobe's outline. */
export function Rays({ lobes, light }: { lobes: Lobe[]; light: Vec3 }): ReactElement {
  const { incidence } = useFigure<typeof definition>().params
  // One arrow always lies along the mirror direction, where a narrow lobe would otherwise slip between two.
  const angles = sweep([-8, 8], 16, (count) => (incidence % SPACING) + Math.round(count) * SPACING)
  const tips = angles
    .filter((angle) => Math.abs(angle) < 86 && Math.abs(angle + incidence) > SPACING / 2)
    .map((angle) => lobes[0](atAngle(angle)))
    .filter((tip) => lengthOf(tip) > 0.12)
  return (
    <Overlay>
      {lobes.map((lobe, which) => (
        <Path key={which} points={outlineOf(lobe)} join="loop" tone={which ? 'refracted' : 'reflected'} width={2.5} />
      ))}
      {tips.map((tip, index) => (
        <Segment key={index} from={ORIGIN} to={tip} tone="reflected" opacity={0.85} arrow />
      ))}
      <Segment from={light} to={ORIGIN} tone="light" width={13} opacity={0.22} />
      <Segment from={light} to={ORIGIN} tone="light" width={4} />
      <Segment from={light} to={scaled(light, 0.5)} tone="light" width={4} arrow />
    </Overlay>
  )
}
