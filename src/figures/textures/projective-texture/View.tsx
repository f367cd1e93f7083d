import type { ReactElement } from 'react'
import { surfaceTexture } from '#assets'
import { useFigure } from '#core'
import {
  CameraPyramid,
  Handle,
  Label,
  Lines,
  onSurface,
  ProbeHandle,
  ShowTexture,
  textureCamera,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Inset, Pictures } from '#ui'
import { Chain } from './Chain'
import type { definition } from './definition'
import { ProjectorPass } from './ProjectorPass'

const CAMERA: OrbitCamera = { target: [-0.35, 1.1, 0], distance: 10.2, azimuth: 16, elevation: 19, aspect: 1.3 }

export function View(): ReactElement {
  const { params, result, assets, labels, stop, set } = useFigure<typeof definition>()
  const { projectorPosition, projectorTarget, probe } = params
  const { projector, parts, read } = result
  const image = surfaceTexture(assets.texture)!
  const hasProbe = stop !== 'question'
  const faint = { camera: projector, tone: 'light', opacity: 0.35, hidden: 'gone' } as const
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA}>
          <ProjectorPass image={image} />
          <CameraPyramid camera={projector} depth={0.8} tone="light" fill={0.25} />
          <CameraPyramid
            {...faint}
            depth={Math.hypot(...projectorTarget.map((value, axis) => value - projectorPosition[axis]))}
          />
          {!params.testQ && <CameraPyramid {...faint} depth={-3} opacity={0.7} dashed />}
          {hasProbe && <Lines points={[projectorPosition, probe]} tone="probe" />}
          <Handle
            name={labels.projector}
            tone="light"
            side="above"
            at={projectorPosition}
            onMove={(to) => set({ projectorPosition: to })}
          />
          {!stop && (
            <Handle
              name={labels.aim}
              tone="light"
              side="left"
              hollow
              at={projectorTarget}
              constraint={onSurface(parts)}
              onMove={(to) => set({ projectorTarget: to })}
            />
          )}
          {hasProbe && (
            <ProbeHandle
              name={labels.probe}
              hollow
              at={probe}
              constraint={onSurface(parts)}
              decimals={3}
              onMove={(to) => set({ probe: to })}
            />
          )}
        </Viewport>
        <Inset title={labels.slideTitle} corner="bottom-right">
          <Viewport description={labels.slide} camera={textureCamera} aspect={1}>
            <ShowTexture map={image} />
            {read && (
              <Label dot at={read} tone="probe">
                P
              </Label>
            )}
          </Viewport>
        </Inset>
      </Pictures>
      <Chain />
    </>
  )
}
