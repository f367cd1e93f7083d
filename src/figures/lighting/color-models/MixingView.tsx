import type { ReactElement } from 'react'
import { CircleGeometry, PlaneGeometry, type BufferGeometry } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { Draw, flatCamera, flatProgram, Gl, Label, Pass, Viewport } from '#stage'
import { complement } from './conversions'
import type { definition } from './definition'

const disc = new CircleGeometry(0.56, 96)
const ground = new PlaneGeometry(100, 100)
const camera = flatCamera([-2, 2], [-1.1, 1.1])

function Painted({ shape, at, color }: { shape: BufferGeometry; at: Vec3; color: Vec3 }): ReactElement {
  const parts = [part(shape, undefined, { at })]
  return <Draw name="shape" parts={parts} program={flatProgram} uniforms={{ flatColor: [...color, 1] }} />
}

function Discs({ x, colors }: { x: number; colors: Vec3[] }): ReactElement[] {
  return colors.map((color, channel) => {
    const angle = (2 * Math.PI * channel) / 3
    const at: Vec3 = [x - 0.36 * Math.sin(angle), 0.36 * Math.cos(angle), 0]
    return <Painted key={channel} shape={disc} at={at} color={color} />
  })
}

/** The same three amounts as lights, which the GPU adds, and as inks, which it multiplies. */
export function MixingView(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const lights = result.rgb.map((amount, channel) => [0, 0, 0].with(channel, amount) as Vec3)
  return (
    <Viewport main description={labels.mixing} camera={camera}>
      <Pass id="mix">
        <Gl.Clear color depth />
        <Painted shape={ground} at={[-50, 0, 0]} color={[0, 0, 0]} />
        <Painted shape={ground} at={[50, 0, 0]} color={[1, 1, 1]} />
        <Gl.Enable cap="BLEND" />
        <Gl.BlendFunc src="ONE" dst="ONE" />
        <Discs x={-1} colors={lights} />
        <Gl.BlendFunc src="ZERO" dst="SRC_COLOR" />
        <Discs x={1} colors={lights.map(complement)} />
      </Pass>
      <Label at={[-1, -0.85]} side="below">
        {labels.lights}
      </Label>
      <Label at={[1, -0.85]} side="below">
        {labels.inks}
      </Label>
    </Viewport>
  )
}
