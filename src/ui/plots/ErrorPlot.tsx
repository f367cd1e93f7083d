import type { ReactElement } from 'react'
import { useFormat } from '../../i18n/useLanguage'
import type { Vec2 } from '../../math/tuples'
import { Label } from '../../stage/overlay/Label'
import type { Tone } from '../../stage/viewport/palette'
import { Dots, Path } from './marks'
import { Overlay } from './Overlay'
import { Plot } from './Plot'

export interface ErrorCurve {
  label: string
  tone: Tone
  isChosen: boolean
  /** Samples and error. Points with next to no error are left out. */
  points: Vec2[]
}

interface ErrorPlotProps {
  description: string
  xLabel: string
  yLabel: string
  curves: ErrorCurve[]
}

const MOST_DOUBLINGS = 6
const LEAST_ERROR = 1e-5

/** Error against 1 to 64 samples on logarithmic axes, with a dashed line that falls as 1/√N. */
export function ErrorPlot({ curves, ...words }: ErrorPlotProps): ReactElement {
  const { short } = useFormat()
  const lines = curves.map(({ points }) =>
    points
      .filter(([, error]) => error > LEAST_ERROR)
      .map(([count, error]): Vec2 => [Math.min(MOST_DOUBLINGS, Math.log2(count)), Math.log10(error)]),
  )
  const heights = lines.flat().map(([, height]) => height)
  const highest = heights.length > 0 ? Math.max(...heights) : 0
  const y: Vec2 = [Math.min(highest - 1.2, ...heights) - 0.1, highest + 0.1]
  const named = curves.length > 3 ? curves.filter(({ isChosen }) => isChosen) : curves
  return (
    <Plot
      {...words}
      x={[0, MOST_DOUBLINGS]}
      y={y}
      padding={[2, named === curves ? 5 : 1.2, 2.7, y[0] < -3 ? 4.2 : 3.3]}
      xTick={(power) => short(2 ** power, 1)}
      yTick={(power) => short(10 ** power, Math.max(1, Math.ceil(-power - 0.01) + (power > -3 ? 1 : 0)))}
    >
      <Overlay>
        <Path
          points={[
            [0, highest],
            [MOST_DOUBLINGS, highest - (MOST_DOUBLINGS * Math.log10(2)) / 2],
          ]}
          tone="muted"
          dashed
        />
        {curves.map(({ label, tone, isChosen }, index) => (
          <g key={label}>
            <Path points={lines[index]} tone={tone} width={isChosen ? 3 : 1.5} />
            {isChosen && <Dots points={lines[index]} tone={tone} />}
          </g>
        ))}
      </Overlay>
      {named.map((curve) => {
        const end = lines[curves.indexOf(curve)].at(-1)
        return (
          end && (
            <Label
              key={curve.label}
              at={end}
              tone={curve.tone}
              quiet={named === curves}
              side={named === curves ? 'right' : 'above-left'}
            >
              {curve.label}
            </Label>
          )
        )
      })}
    </Plot>
  )
}
