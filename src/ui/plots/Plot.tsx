import type { ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import type { Vec2 } from '../../math/tuples'
import { useProjection } from '../../stage/viewport/viewportContext'
import { Diagram, type DiagramProps } from './Diagram'
import { Path, Text } from './marks'
import { Overlay } from './Overlay'

interface AxesProps extends Pick<DiagramProps, 'x' | 'y'> {
  xLabel: string
  yLabel: string
  /** The text of a tick. For a logarithmic axis, plot the exponent and write the power here. */
  xTick?(value: number): string
  yTick?(value: number): string
  /** Where the ticks across are, if not at round decimal numbers. */
  xTicks?: number[]
}

/** At most `most` + 1 multiples of 1, 2 or 5 times a power of ten. */
function ticks([low, high]: Vec2, most: number): number[] {
  const rough = (high - low) / Math.max(2, most)
  if (!(rough > 0)) return [low]
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999)! * power
  const first = Math.ceil(low / step - 1e-9)
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step)
}

function PlotAxes(props: AxesProps): ReactElement {
  const { short } = useFormat()
  const { x, y, xLabel, yLabel, xTick = short, yTick = short, xTicks } = props
  const { width, height, scale } = useProjection()
  const across = xTicks ?? ticks(x, Math.min(6, width / scale / 80))
  const up = ticks(y, Math.min(4, height / scale / 70))
  const grid = [
    ...across.flatMap((at): Vec2[] => [
      [at, y[0]],
      [at, y[1]],
    ]),
    ...up.flatMap((at): Vec2[] => [
      [x[0], at],
      [x[1], at],
    ]),
  ]
  return (
    <Overlay>
      <Path points={grid} join="pairs" tone="muted" opacity={0.13} />
      <Path
        points={[
          [x[0], y[1]],
          [x[0], y[0]],
          [x[1], y[0]],
        ]}
        tone="muted"
      />
      {across.map((at) => (
        <Text key={at} at={[at, y[0]]} shift={[0, 1]}>
          {xTick(at)}
        </Text>
      ))}
      {up.map((at) => (
        <Text key={at} at={[x[0], at]} anchor="end" shift={[-0.5, 0]}>
          {yTick(at)}
        </Text>
      ))}
      <Text at={[x[1], y[0]]} anchor="end" shift={[0, 2.3]} bold>
        {xLabel}
      </Text>
      <Text at={[x[0], y[1]]} anchor="start" shift={[-2.6, -1.3]} bold>
        {yLabel}
      </Text>
    </Overlay>
  )
}

/** A diagram with axes. Its children draw the curves, in the units of the axes. */
export function Plot({ children, ...props }: AxesProps & Omit<DiagramProps, 'stretch' | 'title'>): ReactElement {
  return (
    <Diagram stretch padding={[2, 1.2, 2.7, 3]} {...props}>
      <PlotAxes {...props} />
      {children}
    </Diagram>
  )
}
