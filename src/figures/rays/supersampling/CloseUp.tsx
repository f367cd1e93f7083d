import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { cssColor, toSrgb, type Vec2 } from '#math'
import { DrawScreen, Pass, Viewport } from '#stage'
import { Dots, Overlay, Path } from '#ui'
import closeUp from './closeUp.frag.glsl'
import type { definition } from './definition'
import { programFor } from './ImagePass'
import { filterOf, SCENES } from './scenes'

const SHADES = [0, 0.25, 0.5, 0.75, 1]

/** The scene under the probed pixel, with the samples that count for it, each in the shade that it found. */
export function CloseUp({ title }: { title?: string }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { scene, pixel, pattern, samples } = params
  const { radius, reach, weight } = filterOf(params)
  const halfSide = radius + 0.12
  const [column, row] = pixel
  const place = ([x, y]: Vec2): Vec2 => [(x - column - 0.5) / halfSide, (y - row - 0.5) / halfSide]
  const outline = ({ x, y, size }: { x: number; y: number; size: number }): Vec2[] =>
    [0, 1, 1, 3, 3, 2, 2, 0].map((corner) => place([x + size * (corner & 1), y + size * (corner >> 1)]))

  const strata = pattern === 'regular' || pattern === 'jittered' ? Math.sqrt(samples) : 0
  const cells =
    pattern === 'adaptive'
      ? result.sampler.squaresOf(column, row)
      : Array.from({ length: strata ** 2 }, (_, cell) => ({
          x: column + (cell % strata) / strata,
          y: row + Math.floor(cell / strata) / strata,
          size: 1 / strata,
        }))
  const counted =
    pattern === 'cone'
      ? []
      : [...result.own, ...(reach ? result.around.filter(([x, y]) => weight(x - column - 0.5, y - row - 0.5) > 0) : [])]
  // With a title of its own, it is a full picture rather than an inset.
  const dotRadius = (title ? 2 : 1) * (counted.length > 200 ? 1 : counted.length > 40 ? 1.8 : 3.2)
  const circle = Array.from(
    { length: 48 },
    (_, index): Vec2 =>
      [Math.cos((index * Math.PI) / 24), Math.sin((index * Math.PI) / 24)].map(
        (value) => (value * radius) / halfSide,
      ) as Vec2,
  )
  return (
    <Viewport title={title} description={labels.closeUp} aspect={1}>
      <Pass id="close-up" aid>
        <DrawScreen
          program={programFor('closeUp', closeUp, scene)}
          uniforms={{ centre: [column + 0.5, row + 0.5], halfSide }}
        />
      </Pass>
      <Overlay>
        <Path points={cells.flatMap(outline)} join="pairs" color="#fff" opacity={0.55} />
        <Path points={outline({ x: column, y: row, size: 1 })} join="pairs" tone="probe" width={2.5} />
        {pattern === 'cone' && <Path points={circle} join="loop" tone="result" width={2.5} fill={0.2} />}
        {reach > 0 && <Path points={circle} join="loop" tone="result" width={2} dashed />}
        <Dots points={counted.map(place)} color="#333" radius={dotRadius + 0.8} />
        {SHADES.map((shade) => (
          <Dots
            key={shade}
            points={counted.filter((point) => Math.round(4 * SCENES[scene](...point)) === 4 * shade).map(place)}
            color={cssColor(toSrgb([shade, shade, shade]))}
            radius={dotRadius}
          />
        ))}
      </Overlay>
    </Viewport>
  )
}
