import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { DrawScreen, Label, Pass, screenProgram, Viewport } from '#stage'
import { Dots, Overlay, Path } from '#ui'
import type { definition } from './definition'
import texels from './texels.frag.glsl'

const program = screenProgram('texels', texels)

/** The probed pixel as a parallelogram in texture space. `image` must have mipmaps. */
export function Footprint({ image }: { image: Texture }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { uv, size, derivatives, samples, levels } = result
  const [level = 0] = levels
  const half = 1.35 * Math.max(result.rho ?? 1, 2 ** level)
  const centreUv = uv?.map((value) => value - Math.floor(value))
  const uniforms = { image, level, centreUv, halfWindow: size.map((side) => half / side) }

  const [dudx, dvdx, dudy, dvdy] = derivatives ?? [0, 0, 0, 0]
  const at = (x: number, y: number): Vec2 => [(x * dudx + y * dudy) / half, (x * dvdx + y * dvdy) / half]
  const isLongInX = Math.hypot(dudx, dvdx) > Math.hypot(dudy, dvdy)
  const taps = Array.from({ length: samples }, (_, index) => (index + 1) / (samples + 1) - 0.5)
  return (
    <Viewport description={labels.footprint} aspect={1}>
      <Pass id="texels">{uv && <DrawScreen program={program} uniforms={uniforms} />}</Pass>
      <Overlay>
        <Path
          points={[at(-0.5, -0.5), at(0.5, -0.5), at(0.5, 0.5), at(-0.5, 0.5)]}
          join="loop"
          tone="probe"
          fill={0.25}
        />
        <Path points={[at(0, 0), at(1, 0)]} arrow tone="x" width={2} />
        <Path points={[at(0, 0), at(0, 1)]} arrow tone="y" width={2} />
        {uv && (
          <Dots points={taps.map((offset) => (isLongInX ? at(offset, 0) : at(0, offset)))} tone="probe" radius={2.5} />
        )}
      </Overlay>
      {uv && (
        <Label at={at(1, 0)} tone="x">
          x
        </Label>
      )}
      {uv && (
        <Label at={at(0, 1)} tone="y">
          y
        </Label>
      )}
    </Viewport>
  )
}
