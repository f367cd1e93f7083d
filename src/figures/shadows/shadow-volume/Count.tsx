import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec2 } from '#math'
import { Label } from '#stage'
import { Overlay, Path, Plot, Readout, Section, Verdict } from '#ui'
import type { definition } from './definition'
import { MOST_TRIANGLES, type Result } from './model'

/** The second pass adds and the third subtracts, by either method. */
export const countedSoFar = ({ crossings }: Result, stepIndex: number): Result['crossings'] =>
  crossings.filter(({ change }) => stepIndex >= (change > 0 ? 1 : 2))

/** The running count: out from the eye for depth-pass, and in from infinity for depth-fail. */
function CountPlot(): ReactElement {
  const { params, result, labels, stepIndex, short } = useFigure<typeof definition>()
  const depth = result.hit?.distance
  const reach = Math.max(8, Math.ceil(1.3 * (depth ?? 0)))
  const isFromEye = params.method === 'depth-pass'
  const crossings = countedSoFar(result, stepIndex)
  const stairs: Vec2[] = [[isFromEye ? 0 : reach, 0]]
  let count = 0
  for (const { distance, change } of isFromEye ? crossings : crossings.reverse()) {
    const at = Math.min(distance ?? reach, reach)
    stairs.push([at, count], [at, (count += change)])
  }
  const end: Vec2 = [depth ?? reach, count]
  const counts = stairs.map(([, value]) => value)
  const range: Vec2 = [Math.min(0, ...counts), Math.max(2, ...counts)]
  return (
    <Plot
      description={labels.plot}
      x={[0, reach]}
      y={range}
      xLabel={labels.distance}
      yLabel={labels.count}
      yTick={(value) => (value % 1 ? '' : short(value))}
    >
      <Overlay>
        <Path points={[stairs[0], ...stairs, end, [end[0], 0]]} tone="reflected" fill={0.18} width={0} />
        <Path points={[...stairs, end]} tone="probe" width={2.5} />
      </Overlay>
      {depth !== undefined && (
        <Label dot at={end} tone="probe" side={isFromEye ? 'right' : 'left'}>
          P
        </Label>
      )}
    </Plot>
  )
}

export function Count(): ReactElement {
  const { result, labels, stepIndex } = useFigure<typeof definition>()
  const { lit, blocked, eyeInside } = result
  const counted = countedSoFar(result, stepIndex)
  const added = counted.filter(({ change }) => change > 0).length
  const outcome = (): string => {
    if (result.isTooLarge) return labels.tooLarge
    if (!result.hit) return labels.missed
    if (stepIndex < 2) return labels.counting
    if (eyeInside && lit === blocked) return lit ? labels.wronglyLit : labels.wronglyShadowed
    return lit ? labels.lit : labels.shadowed
  }
  return (
    <>
      <Section grow={1}>
        <CountPlot />
      </Section>
      <Section width={21}>
        <Readout label={result.closed ? labels.edges : labels.openEdges} tone="light">
          {result.silhouetteEdges}
        </Readout>
        <Readout label={labels.increments} tone="normal">
          {added}
        </Readout>
        <Readout label={labels.decrements} tone="result">
          {counted.length - added}
        </Readout>
        <Verdict>
          <Rich text={outcome()} fillers={{ stencil: stepIndex < 2 ? added : result.stencil, most: MOST_TRIANGLES }} />
        </Verdict>
      </Section>
    </>
  )
}
