import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { round, vec3, type Vec3, type Vec4 } from '#math'
import { Arrow, Handle, Label, Lines, onSphere, onSurface, ProbeHandle } from '#stage'
import type { definition } from './definition'

/** The light's line through the probe, and the handles. */
export function Guides(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { lightPosition, probe, receiverSize } = params
  const { shadowPoint, normal, toWorld, occluders } = result
  const isPoint = params.lightType === 'point'
  const source = isPoint ? lightPosition : vec3(lightPosition).setLength(2).add(vec3(probe))
  const foot = new Vector3(-0.42 * receiverSize[0], 0, 0.38 * receiverSize[1]).applyMatrix4(toWorld)
  const tip = foot.clone().addScaledVector(normal, 0.8)
  const turnPlane = (to: Vec3): void => {
    const turned = vec3(to).sub(foot).normalize()
    const through = new Vector3().setFromMatrixPosition(toWorld)
    set({ plane: [...turned, -turned.dot(through)].map((value) => round(value, 2)) as Vec4 })
  }
  return (
    <>
      <Lines points={[source, probe]} tone="light" width={2.5} />
      {shadowPoint && <Lines points={[probe, shadowPoint]} tone="light" dashed hidden="shown" />}
      {!isPoint && (
        <Arrow from={lightPosition} to={vec3(lightPosition).multiplyScalar(0.72)} tone="light" width={2.5} />
      )}
      {!stop && <Arrow from={foot} to={tip} tone="normal" width={2.5} />}
      <Handle
        name={labels.light}
        tone="light"
        side="left"
        at={lightPosition}
        onMove={(to) => set({ lightPosition: to })}
      />
      <ProbeHandle
        name={labels.probe}
        at={probe}
        constraint={onSurface(occluders)}
        onMove={(to) => set({ probe: to })}
      />
      {!stop && (
        <Handle
          name={labels.normal}
          label="n"
          tone="normal"
          side="left"
          hollow
          at={tip}
          constraint={onSphere(foot)}
          onMove={turnPlane}
        />
      )}
      {shadowPoint && (
        <Label dot at={shadowPoint} tone="result" side="below-right">
          P′
        </Label>
      )}
    </>
  )
}
