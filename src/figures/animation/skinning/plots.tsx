import type { ReactElement } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { arcAround, clamp, radians, sweep, type Vec2 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Overlay, Path, Plot, Segment } from '#ui'
import type { definition } from './definition'
import { placeOfWeight, weightAt, WRIST } from './limb'

const BONE_TONES = ['light', 'refracted'] as const

/** P's ring face on, over its size at rest. Under a pure twist, the places that the two bones offer P are in this plane too. */
export function RingSection(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const twist = radians(params.t * params.twist)
  const [across, toP] = [1, 2].map((axis) => new Vector3().setFromMatrixColumn(result.matrix, axis))
  const heading = Math.atan2(Math.sign(Math.sin(twist)) * Math.hypot(toP.x, toP.y), toP.z)
  const polar = (length: number, angle: number): Vec2 => [length * Math.cos(angle), length * Math.sin(angle)]
  const p = polar(toP.length(), heading)
  const q = polar(across.length(), heading - toP.angleTo(across))
  const ring = arcAround([0, 0], 1).map(([c, s]): Vec2 => [c * p[0] + s * q[0], c * p[1] + s * q[1]])
  const offered = params.bend === 0 && twist !== 0 ? [polar(1, 0), polar(1, twist)] : []
  return (
    <Diagram title={labels.ring} description={labels.section} x={[-1, 1]} y={[-1, 1]} padding={[0.8, 1.8, 0.5, 1.8]}>
      <Overlay>
        <Path points={arcAround([0, 0], 1)} dashed />
        <Path points={ring} tone="result" width={3.5} fill={0.16} />
        <Path points={offered} width={2} />
      </Overlay>
      <Label dot at={p} tone="result" side="above-right">
        P
      </Label>
      {offered.map((at, index) => (
        <Label key={index} dot at={at} tone={BONE_TONES[index]} side="below">
          {index ? labels.second : labels.first}
        </Label>
      ))}
    </Diagram>
  )
}

export function WeightPlot(): ReactElement {
  const { params, labels, set } = useFigure<typeof definition>()
  const { weight, blendWidth } = params
  const second = sweep([0, WRIST], 160, (x): Vec2 => [x, weightAt(x, blendWidth)])
  const x = placeOfWeight(weight, blendWidth)
  return (
    <Plot description={labels.plot} x={[0, WRIST]} y={[0, 1]} xLabel={labels.along} yLabel={labels.weightAxis}>
      <Overlay>
        <Path points={second.map(([at, one]): Vec2 => [at, 1 - one])} tone={BONE_TONES[0]} width={3} />
        <Path points={second} tone={BONE_TONES[1]} width={3} />
        <Segment from={[x, 0]} to={[x, 1]} tone="result" dashed />
      </Overlay>
      <Handle
        name={labels.weight}
        label="w"
        tone="result"
        at={[x, weight]}
        onMove={([, to]) => set({ weight: clamp(to, 0, 1) })}
      />
    </Plot>
  )
}
