import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, mix, windowOf } from '#math'
import { DrawScreen, fillProgram, Pass, usePalette, Viewport } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import vertex from './triangle.vert.glsl'

const program = { ...fillProgram, name: 'triangle', vertex }

/** The GPU gets the unclipped triangle; the outline over it is the model's polygon. */
export function CameraImage(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const palette = usePalette()
  const uniforms = {
    projection: result.projection,
    triangle: params.triangle.flat(),
    divideFirst: params.order === 'divide-first',
    flatColor: [...mix(palette.stage, palette.result, 0.45), 1],
  }
  const { left, right, bottom, top } = windowOf(params)
  return (
    <Viewport description={labels.image} aspect={clamp((right - left) / (top - bottom), 0.2, 5)}>
      <Pass id="fan">{!result.hasZeroW && <DrawScreen program={program} uniforms={uniforms} />}</Pass>
      <Overlay>
        <Path points={result.clippedNdc} join="loop" tone="result" />
      </Overlay>
    </Viewport>
  )
}
