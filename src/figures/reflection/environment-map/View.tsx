import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { clamp, round, vec3, type Vec3 } from '#math'
import { Arrow, Handle, Label, ProbeHandle, Turntable, Viewport } from '#stage'
import { Pictures } from '#ui'
import type { definition } from './definition'
import { CapturePasses, ReflectPass, UnfoldPass, useEnvironment } from './MapPasses'

import { MAP_CAMERAS, Unfolded } from './Unfolded'
import { useCamera } from './useCamera'

const STOPS_WITHOUT_PROBE: (string | undefined)[] = ['mirror', 'rim', 'near']

/** The vectors at the probe, and the handles. */
function Probe(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { normal, reflected, probePoint, eyeToWorld, point = new Vector3() } = result
  const tipOf = (direction: Vec3, length: number): Vector3 => vec3(direction).multiplyScalar(length).add(point)
  const arrows = [
    normal && ({ name: 'N', tone: 'normal', tip: tipOf(normal, 0.55) } as const),
    reflected && ({ name: 'R', tone: 'reflected', tip: tipOf(reflected, normal ? 0.7 : 1.4) } as const),
  ].filter((arrow) => arrow !== null)
  const moveTo = (to: Vec3): void => {
    const { x, y } = vec3(to).applyMatrix4(eyeToWorld.clone().invert())
    set({ probe: [round(clamp(x, -10, 10), 2), round(clamp(y, -10, 10), 2)], direction: null })
  }
  return (
    <>
      {arrows.map(({ name, tone, tip }) => (
        <Arrow key={name} from={point} to={tip} tone={tone} width={3} head={0.14} hidden="shown" />
      ))}
      <ProbeHandle name={labels.probe} side="left" hollow at={probePoint} decimals={4} onMove={moveTo} />
      {arrows.map(({ name, tone, tip }) => (
        <Label key={name} at={tip} tone={tone} side="above">
          {name}
        </Label>
      ))}
      {params.nearObject && (
        <Handle
          name={labels.ball}
          tone="result"
          side="below"
          hollow
          at={params.nearPosition}
          onMove={(to) => set({ nearPosition: to.map((value) => clamp(value, -4, 4)) as Vec3 })}
        />
      )}
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, step, stop, set } = useFigure<typeof definition>()
  const { mapType, compare } = params
  const camera = useCamera(params)
  const environment = useEnvironment()
  const showsMap = step === 'capture'
  return (
    <Pictures>
      <div className="gfx-pair">
        <Viewport
          main
          description={labels.scene}
          title={compare ? labels.mappedTitle : undefined}
          camera={showsMap ? MAP_CAMERAS[mapType] : camera}
          upTo={step}
          probe={showsMap ? undefined : result.probePoint}
          buffer={compare || showsMap ? 'color' : ['color', 'depth']}
        >
          <CapturePasses {...environment} />
          {showsMap && <UnfoldPass map={environment.map} />}
          <ReflectPass {...environment} />
          {!showsMap && <Turntable from={params} onTurn={set} />}
          {!showsMap && !STOPS_WITHOUT_PROBE.includes(stop) && <Probe />}
        </Viewport>
        {compare && (
          <Viewport description={labels.traced} title={labels.tracedTitle} camera={camera}>
            <ReflectPass {...environment} isTraced />
            <Turntable from={params} onTurn={set} />
          </Viewport>
        )}
      </div>
      <Unfolded environment={environment} />
    </Pictures>
  )
}
