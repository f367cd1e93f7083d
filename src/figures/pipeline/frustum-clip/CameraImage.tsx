import type { ReactElement } from 'react'
import { OrthographicCamera } from 'three'
import { useFigure } from '#core'
import { clamp, mix, windowOf } from '#math'
import { DepthTest, DrawScreen, fillProgram, Pass, usePalette, Viewport } from '#stage'
import { Overlay, Path } from '#ui'
import { Cubes } from './Cubes'
import type { definition } from './definition'
import type { Drawing } from './drawing'
import vertex from './triangle.vert.glsl'

const program = { ...fillProgram, name: 'triangle', vertex }

/** The drawing of NDC has its near face at z = 1. */
const facingTheCube = (): OrthographicCamera => new OrthographicCamera(-1, 1, 1, -1, -1, 1)

/** The GPU gets the unclipped triangle; the outline over it is the model's polygon. */
export function CameraImage({ ndc }: { ndc: Drawing }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const palette = usePalette()
  const uniforms = {
    projection: result.projection,
    triangle: result.inEye.flat(),
    divideFirst: params.order === 'divide-first',
    flatColor: [...mix(palette.stage, palette.result, 0.45), 1],
  }
  const { left, right, bottom, top } = windowOf(params)
  return (
    <Viewport description={labels.image} camera={facingTheCube} aspect={clamp((right - left) / (top - bottom), 0.2, 5)}>
      <Cubes fromClip={ndc.fromClip} />
      <Pass id="fan">
        <DepthTest />
        {!result.hasZeroW && <DrawScreen program={program} uniforms={uniforms} />}
      </Pass>
      <Overlay>
        <Path points={result.clippedNdc} join="loop" tone="result" />
      </Overlay>
    </Viewport>
  )
}
