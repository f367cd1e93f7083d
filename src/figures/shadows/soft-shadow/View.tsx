import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, type Vec3 } from '#math'
import { Label, Lines, onPlane, Polygon, ProbeHandle, Viewport, type OrbitCamera } from '#stage'
import { Pictures } from '#ui'
import { CrossSection } from './CrossSection'
import type { definition } from './definition'
import { LightFromProbe, OUTLINES } from './LightFromProbe'
import { SoftPass } from './SoftPass'
import { Working } from './Working'

/** The stops that put the view from P in the place of one of the two usual pictures. */
const PICTURES_AT: Record<string, ('section' | 'floor' | 'light')[] | undefined> = {
  'look-up': ['section', 'light'],
  'no-umbra': ['section', 'light'],
  banding: ['floor', 'light'],
  noise: ['floor', 'light'],
}

export function View(): ReactElement {
  const { params, result, labels, stop = '', set } = useFigure<typeof definition>()
  const { lightSize, lightDistance, receiverDistance, shape, probe } = params
  const shown = PICTURES_AT[stop] ?? ['section', 'floor']
  const hasProbe = stop !== 'question' && stop !== 'contact'
  const { zoom } = result
  const camera: OrbitCamera = { target: [0, 1.25 * zoom, 0], distance: 11 * zoom, azimuth: 14, elevation: 27 }
  const top = lightDistance + receiverDistance
  const light = OUTLINES[shape]([0, 0], lightSize / 2).map(([x, z]): Vec3 => [x, top, z])
  const onFloor = (value: number): number => clamp(value, -Math.ceil(3 * zoom), Math.ceil(3 * zoom))
  return (
    <>
      <Pictures>
        {shown.includes('section') && <CrossSection main={!shown.includes('floor')} hasProbe={hasProbe} />}
        {shown.includes('floor') && (
          <Viewport main description={labels.scene} camera={camera}>
            <SoftPass />
            <Polygon points={light} tone="light" opacity={0.6} />
            <Lines points={light} join="loop" tone="light" />
            {lightSize === 0 && <Label dot at={light[0]} tone="light" />}
            {hasProbe && (
              <ProbeHandle
                name={labels.floorProbe}
                hollow
                at={[probe[0], 0, probe[1]]}
                constraint={onPlane([0, 1, 0])}
                onMove={([x, , z]) => set({ probe: [onFloor(x), onFloor(z)] })}
              />
            )}
          </Viewport>
        )}
        {shown.includes('light') && <LightFromProbe title={labels.seenTitle} />}
      </Pictures>
      <Working />
    </>
  )
}
