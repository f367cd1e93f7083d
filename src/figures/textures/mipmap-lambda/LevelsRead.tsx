import type { ReactElement } from 'react'
import type { Texture } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { rectangle, type Vec2, type Vec4 } from '#math'
import { Draw, flatCamera, Gl, Pass, sheet, surfaceProgram, Viewport } from '#stage'
import { Dots, Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import sample from './sample.frag.glsl'
import { texelsProgram } from './texelsProgram'
import { useFiltered } from './textures'

const sampleProgram = surfaceProgram('sample', sample)
const camera = flatCamera([-2.25, 2.25], [-2, 1.55])

/** A close-up is 2 wide. Under the close-ups are the colour that each gives, and between those their blend. */
const SWATCH_Y: Vec2 = [-1.75, -1.3]
const across = (middle: number, half: number): Vec2 => [middle - half, middle + half]

/** A footprint, with the places that are sampled in it. */
export function Outline({ corners, samples }: { corners: Vec2[]; samples: Vec2[] }): ReactElement {
  return (
    <>
      <Path points={corners} join="loop" color="#fff" width={4} />
      <Path points={corners} join="loop" tone="probe" width={2} fill={0.25} />
      <Dots points={samples} tone="probe" radius={samples.length > 16 ? 1.25 : 2.5} />
    </>
  )
}

/** One pixel as a parallelogram in the texture, with the places that are sampled. */
function Footprint({ middle, sides, samples }: { middle: number; sides: Vec4; samples: number }): ReactElement {
  const [dudx, dvdx, dudy, dvdy] = sides
  const at = ([x, y]: Vec2): Vec2 => [middle + x * dudx + y * dudy, x * dvdx + y * dvdy]
  const isLongInX = Math.hypot(dudx, dvdx) > Math.hypot(dudy, dvdy)
  const taps = Array.from({ length: samples }, (_, index) => (index + 1) / (samples + 1) - 0.5)
  const outline = rectangle([-0.5, 0.5], [-0.5, 0.5]).map(at)
  return <Outline corners={outline} samples={taps.map((offset) => at(isLongInX ? [offset, 0] : [0, offset]))} />
}

/** The same window on each level that the probed pixel reads, and the blend of what it reads there. */
export function LevelsRead({ image }: { image: Texture }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { uv = [0, 0], size, samples, levels, blend, rho } = result
  const derivatives = result.derivatives ?? [0, 0, 0, 0]
  const filtered = useFiltered(image, params.minFilter)
  const half = Math.max(1.05 * (rho ?? 1), 1.5 * 2 ** (levels[0] ?? 0))
  const centreUv = uv.map((value) => value - Math.floor(value))
  const perX = derivatives.slice(0, 2)
  const perY = derivatives.slice(2)
  const longSide = (Math.hypot(...perX) > Math.hypot(...perY) ? perX : perY).map((texels, axis) => texels / size[axis])

  const isBlend = levels.length > 1
  const reads = levels.map((level, index) => ({
    level,
    middle: isBlend ? 2.2 * index - 1.1 : 0,
    weight: index ? blend : 1 - blend,
  }))
  const swatches = [
    ...(isBlend ? reads.map(({ level, middle }) => ({ level, x: across(1.7 * middle, 0.225) })) : []),
    ...levels.slice(0, 1).map((level) => ({ level: level + blend, x: across(0, 0.3) })),
  ]
  const rowY = (SWATCH_Y[0] + SWATCH_Y[1]) / 2
  return (
    <Viewport description={labels.footprint} camera={camera}>
      <Pass id="reads" aid>
        <Gl.Clear color depth />
        <Draw
          name="levels"
          parts={reads.map(({ level, middle }) => ({ ...sheet(across(middle, 1), [-1, 1]), uniforms: { level } }))}
          program={texelsProgram}
          uniforms={{ image, centreUv, halfWindow: size.map((side) => half / side) }}
        />
        <Draw
          name="samples"
          parts={swatches.map(({ level, x }) => ({ ...sheet(x, SWATCH_Y), uniforms: { level } }))}
          program={sampleProgram}
          uniforms={{ image: filtered, centreUv, longSide, samples }}
        />
      </Pass>
      <Overlay>
        {reads.map(({ level, middle, weight }) => (
          <g key={middle}>
            <Text at={[middle, 1]} shift={[0, -0.8]} tone="ink" bold>
              {fill(labels.level, { level })}
            </Text>
            <Footprint middle={middle} sides={derivatives.map((texels) => texels / half) as Vec4} samples={samples} />
            {isBlend && (
              <Path
                points={[
                  [1.45 * middle, rowY - 0.17],
                  [0.35 * middle, rowY - 0.17],
                ]}
                arrow
                tone="muted"
              />
            )}
            {isBlend && (
              <Text at={[0.9 * middle, rowY - 0.17]} shift={[0, -0.75]} tone="ink">
                {`${Math.round(100 * weight)}%`}
              </Text>
            )}
          </g>
        ))}
        {swatches.map(({ x }, index) => (
          <Path
            key={index}
            points={rectangle(x, SWATCH_Y)}
            join="loop"
            tone={x[0] * x[1] < 0 ? 'probe' : 'muted'}
            width={x[0] * x[1] < 0 ? 2.5 : 1}
          />
        ))}
        {levels.length === 1 && (
          <Text at={[0.3, rowY]} anchor="start" shift={[0.5, 0]} tone="probe" bold>
            P
          </Text>
        )}
      </Overlay>
    </Viewport>
  )
}
