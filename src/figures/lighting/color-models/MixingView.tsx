import { useMemo, type ReactElement } from 'react'
import { CircleGeometry, OrthographicCamera, PlaneGeometry, type Camera } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, flatProgram, gl, Label, Viewport, type DrawData } from '#stage'
import { complement } from './conversions'
import type { definition } from './definition'

const disc = new CircleGeometry(0.56, 96)
const ground = new PlaneGeometry(2, 100)
const camera = (aspect: number): Camera => new OrthographicCamera(-2, 2, 2 / aspect, -2 / aspect, -1, 1)

const painted = (shape: typeof disc | typeof ground, at: Vec3, color: Vec3): DrawData =>
  draw('shape', [part(shape, undefined, { at })], flatProgram, { flatColor: [...color, 1] })

/** The same three amounts as lights, which the GPU adds, and as inks, which it multiplies. */
export function MixingView(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const passes = useMemo(() => {
    const discs = (x: number, toColor: (light: Vec3) => Vec3): DrawData[] =>
      result.rgb.map((amount, channel) => {
        const angle = (2 * Math.PI * channel) / 3
        return painted(
          disc,
          [x - 0.36 * Math.sin(angle), 0.36 * Math.cos(angle), 0],
          toColor([0, 0, 0].with(channel, amount) as Vec3),
        )
      })
    const commands = [
      ...[
        CLEAR_COLOR_AND_DEPTH,
        painted(ground, [-1, 0, 0], [0, 0, 0]),
        painted(ground, [1, 0, 0], [1, 1, 1]),
        gl.enable('BLEND'),
      ],
      ...[gl.blendFunc('ONE', 'ONE'), ...discs(-1, (light) => light)],
      ...[gl.blendFunc('ZERO', 'SRC_COLOR'), ...discs(1, complement)],
    ]
    return [{ id: 'mix', commands }]
  }, [result.rgb])
  return (
    <Viewport main description={labels.mixing} camera={camera} passes={passes}>
      <Label at={[-1, -0.85]} side="below">
        {labels.lights}
      </Label>
      <Label at={[1, -0.85]} side="below">
        {labels.inks}
      </Label>
    </Viewport>
  )
}
