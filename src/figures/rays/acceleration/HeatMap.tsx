import { useMemo, type ReactElement } from 'react'
import { DataTexture } from 'three'
import { useFigure } from '#core'
import { cssColor, fromHex, mix, plus, type Vec3 } from '#math'
import { copyProgram, DrawScreen, Pass, Viewport } from '#stage'
import { Diagram, Note, Overlay, Path, Section, Swatch } from '#ui'
import type { definition } from './definition'
import { Objects } from './FlatSpace'
import { heatRay, IMAGE_SIDE } from './heat'
import { HALF } from './params'

/** Lighter all the way, so that it reads without hue. */
const RAMP = ['#1c1650', '#8c2a81', '#ee6a4f', '#fde68a'].map(fromHex)

function heatColor(share: number): Vec3 {
  const at = Math.min(0.9999, share) * (RAMP.length - 1)
  return mix(RAMP[Math.floor(at)], RAMP[Math.floor(at) + 1], at % 1)
}

function HeatImage({ costs, most }: { costs: Float32Array; most: number }): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const image = useMemo(() => {
    const texels = new Uint8Array(4 * costs.length).fill(255)
    costs.forEach((cost, pixel) =>
      texels.set(
        heatColor(cost / most).map((channel) => 255 * channel),
        4 * pixel,
      ),
    )
    return Object.assign(new DataTexture(texels, IMAGE_SIDE, IMAGE_SIDE), { needsUpdate: true })
  }, [costs, most])
  return (
    <Viewport description={labels.heat} aspect={1}>
      <Pass id="heat">
        <DrawScreen program={copyProgram} uniforms={{ image }} />
      </Pass>
    </Viewport>
  )
}

/** The work of the rays around this one: a fan in 2D, and an image from the ray's origin in 3D. */
export function HeatMap(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { soup, origin, direction, heat } = result
  const most = Math.max(1, ...heat.costs)
  const wedge = (ray: number): Vec3[] => [
    origin,
    ...[-0.55, 0.55].map((side) =>
      plus(origin, heatRay(direction, 2, ray + side), Math.min(heat.distances[ray], 5 * HALF)),
    ),
  ]
  return (
    <Section title={labels.heatTitle} grow={1}>
      {soup.axes === 3 ? (
        <HeatImage costs={heat.costs} most={most} />
      ) : (
        <Diagram description={labels.heat} x={[-HALF - 1, HALF]} y={[-HALF, HALF]} padding={[0, 0, 0, 0]}>
          <Overlay>
            {Array.from(heat.costs, (cost, ray) => (
              <Path
                key={ray}
                points={wedge(ray)}
                join="loop"
                color={cssColor(heatColor(cost / most))}
                width={0}
                fill={1}
              />
            ))}
            <Objects soup={soup} />
          </Overlay>
        </Diagram>
      )}
      <Note>
        {[0, 0.5, 1].map((share) => (
          <span key={share}>
            <Swatch srgb={heatColor(share)} />
            {Math.round(share * most)}
            {'\u2003'}
          </span>
        ))}
      </Note>
    </Section>
  )
}
