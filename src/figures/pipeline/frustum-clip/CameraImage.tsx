import { useMemo, type ReactElement } from 'react'
import { useFigure } from '../../../figure/useFigure'
import { windowOf } from '../../../math/projectionMatrix'
import { clamp, mix } from '../../../math/tuples'
import { usePalette } from '../../../stage/host'
import { drawScreen, fillProgram } from '../../../stage/programs'
import { Viewport } from '../../../stage/Viewport'
import { Path } from '../../../ui/marks'
import { Overlay } from '../../../ui/Overlay'
import type { definition } from './definition'
import vertex from './triangle.vert.glsl'

const program = { ...fillProgram, name: 'triangle', vertex }

/** The GPU gets the unclipped triangle; the outline over it is the model's polygon. */
export function CameraImage(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const palette = usePalette()
  const passes = useMemo(() => {
    const flatColor = [...mix(palette.stage, palette.result, 0.45), 1]
    const uniforms = {
      projection: result.projection,
      triangle: params.triangle.flat(),
      divideFirst: params.order === 'divide-first',
      flatColor,
    }
    return [{ id: 'fan', commands: result.hasZeroW ? [] : [drawScreen(program, uniforms)] }]
  }, [params, result, palette])
  const { left, right, bottom, top } = windowOf(params)
  return (
    <Viewport description={labels.image} passes={passes} aspect={clamp((right - left) / (top - bottom), 0.2, 5)}>
      <Overlay>
        <Path points={result.clippedNdc} join="loop" tone="result" />
      </Overlay>
    </Viewport>
  )
}
