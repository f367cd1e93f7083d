import { useMemo, type ReactElement } from 'react'
import type { Camera, Texture } from 'three'
import { pictureBytes, type Picture } from '#assets'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { cssColor, rectangle, toSrgb, type Vec2, type Vec3, type Vec4 } from '#math'
import { Draw, flatCamera, Gl, Pass, sheet, Viewport } from '#stage'
import { Note, Overlay, Path, Text } from '#ui'
import { exactAverage, filtered, samplePoints, summed, supersampled } from './averages'
import type { definition } from './definition'
import { Outline } from './LevelsRead'
import { texelsProgram } from './texelsProgram'

/** Beyond these, the sums take too much memory, or the walk round the footprint too long. */
const MOST_SIDE = 2048
const MOST_RHO = 20_000

const windowCamera = flatCamera([-1.05, 1.05], [-1.05, 1.05])
/** One unit across and five rows down, stretched to any shape. */
const tableCamera = (): Camera => flatCamera([0, 1], [-5.2, 0.2])(1 / 5.4)

/** The probed pixel's footprint on level 0, with the places that supersampling reads. */
export function SampledFootprint({ image }: { image: Texture }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { uv = [0, 0], size, rho } = result
  const half = Math.max(0.7 * (rho ?? 1), 1.5)
  const sides = (result.derivatives ?? [0, 0, 0, 0]).map((texels) => texels / half) as Vec4
  const uniforms = {
    image,
    level: 0,
    centreUv: uv.map((value) => value - Math.floor(value)),
    halfWindow: size.map((side) => half / side),
  }
  return (
    <Viewport description={labels.sampled} camera={windowCamera}>
      <Pass id="reads" aid>
        <Gl.Clear color depth />
        <Draw
          name="levels"
          parts={rho === null ? [] : [sheet([-1, 1], [-1, 1])]}
          program={texelsProgram}
          uniforms={uniforms}
        />
      </Pass>
      <Overlay>
        {rho !== null && (
          <Outline
            corners={rectangle([-0.5, 0.5], [-0.5, 0.5]).map(([x, y]) => [
              x * sides[0] + y * sides[2],
              x * sides[1] + y * sides[3],
            ])}
            samples={samplePoints({ centre: [0, 0], derivatives: sides }, params.supersampling)}
          />
        )}
      </Overlay>
    </Viewport>
  )
}

/** The probed pixel's colour by each method, and how far that is from the exact average, in steps of 1/255. */
export function Averages({ picture }: { picture: Picture }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { uv, derivatives, rho } = result
  const image = useMemo(() => {
    const size: Vec2 = [picture.width, picture.height]
    // As it is drawn: over its light ground.
    return Math.max(...size) > MOST_SIDE
      ? undefined
      : summed(pictureBytes({ ...picture, withAlpha: undefined }, size)!, size)
  }, [picture])
  if (!derivatives) return <Note>{labels.missed}</Note>
  if (!image || rho > MOST_RHO) return <Note>{fill(labels.tooLarge, { side: MOST_SIDE, rho: MOST_RHO })}</Note>

  const footprint = {
    centre: uv.map((value, axis) => (value - Math.floor(value)) * image.size[axis]) as Vec2,
    derivatives,
  }
  const exact = toSrgb(exactAverage(image, footprint))
  const side = params.supersampling
  const rows: [string, Vec3][] = [
    [labels.exact, exact],
    [labels.oneSample, toSrgb(supersampled(image, footprint, 1))],
    [`${side} × ${side}`, toSrgb(supersampled(image, footprint, side))],
    [
      params.minFilter.includes('MIPMAP') ? labels.mipmaps : labels.noMipmaps,
      toSrgb(filtered(image, footprint, result, params.minFilter.startsWith('NEAREST'))),
    ],
  ]
  return (
    <Viewport description={labels.averages} camera={tableCamera}>
      <Pass id="averages" aid>
        <Gl.Clear color depth />
      </Pass>
      <Overlay>
        <Text at={[0.95, -0.5]} anchor="end">
          {labels.error}
        </Text>
        {rows.map(([name, color], row) => (
          <g key={row}>
            <Path
              points={rectangle([0.05, 0.22], [-row - 2, -row - 1])}
              join="loop"
              color={cssColor(color)}
              fill={1}
              width={0}
            />
            <Text at={[0.26, -row - 1.5]} anchor="start" tone="ink" bold={row === 0}>
              {name}
            </Text>
            {row > 0 && (
              <Text at={[0.95, -row - 1.5]} anchor="end" tone="result" bold>
                {Math.round(255 * Math.max(...color.map((value, channel) => Math.abs(value - exact[channel]))))}
              </Text>
            )}
          </g>
        ))}
        <Path points={rectangle([0.05, 0.22], [-5, -1])} join="loop" tone="muted" width={1} />
      </Overlay>
    </Viewport>
  )
}
