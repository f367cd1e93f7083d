import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec2 } from '#math'
import { Label } from '#stage'
import { Aside, Headline, Overlay, Path, Plot, Readout, Section, Value, Verdict } from '#ui'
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
  const removed = counted.length - added
  const fillers = { stencil: stepIndex < 2 ? added : result.stencil, most: MOST_TRIANGLES }
  /** The conclusion, and the reason where something is amiss. */
  const outcome = (): [string, string?] => {
    if (result.isTooLarge) return [labels.noVolumes, labels.tooLarge]
    if (!result.hit) return [labels.noSurface, labels.missed]
    if (stepIndex < 2) return [labels.counting]
    if (eyeInside && lit === blocked)
      return lit ? [labels.litInError, labels.wronglyLit] : [labels.darkInError, labels.wronglyShadowed]
    return [lit ? labels.lit : labels.shadowed]
  }
  const [conclusion, reason] = outcome()
  return (
    <>
      <Headline>
        <Value tone="normal">+{added}</Value> <Value tone="result">−{removed}</Value> →{' '}
        <Rich text={conclusion} fillers={fillers} />
      </Headline>
      <Aside>
        <Section grow={1}>
          <CountPlot />
        </Section>
        <Section>
          <Readout label={result.closed ? labels.edges : labels.openEdges} tone="light">
            {result.silhouetteEdges}
          </Readout>
          <Readout label={labels.increments} tone="normal">
            {added}
          </Readout>
          <Readout label={labels.decrements} tone="result">
            {removed}
          </Readout>
          {reason && (
            <Verdict>
              <Rich text={reason} fillers={fillers} />
            </Verdict>
          )}
        </Section>
      </Aside>
    </>
  )
}
