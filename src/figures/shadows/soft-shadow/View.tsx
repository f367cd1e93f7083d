import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, type Vec3 } from '#math'
import { Label, Lines, onPlane, Polygon, ProbeHandle, Viewport, type OrbitCamera } from '#stage'
import { Pictures } from '#ui'
import { CrossSection } from './CrossSection'
import type { definition } from './definition'
import { SoftPass } from './SoftPass'
import { OUTLINES, Working } from './Working'

export function View(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { lightSize, lightDistance, receiverDistance, shape, probe } = params
  const { zoom } = result
  const camera: OrbitCamera = { target: [0, 1.25 * zoom, 0], distance: 11 * zoom, azimuth: 14, elevation: 27 }
  const top = lightDistance + receiverDistance
  const light = OUTLINES[shape]([0, 0], lightSize / 2).map(([x, z]): Vec3 => [x, top, z])
  const onFloor = (value: number): number => clamp(value, -Math.ceil(3 * zoom), Math.ceil(3 * zoom))
  return (
    <>
      <Pictures>
        <CrossSection />
        <Viewport main description={labels.scene} camera={camera}>
          <SoftPass />
          <Polygon points={light} tone="light" opacity={0.6} />
          <Lines points={light} join="loop" tone="light" />
          {lightSize === 0 && <Label dot at={light[0]} tone="light" />}
          <ProbeHandle
            name={labels.floorProbe}
            hollow
            at={[probe[0], 0, probe[1]]}
            constraint={onPlane([0, 1, 0])}
            onMove={([x, , z]) => set({ probe: [onFloor(x), onFloor(z)] })}
          />
        </Viewport>
      </Pictures>
      <Working />
    </>
  )
}
