import type { ReactElement } from 'react'
import { OrthographicCamera, PerspectiveCamera, type Camera } from 'three'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Label, Viewport } from '#stage'
import { Aside, Formula, Pictures, Readout, Section, tex, Verdict, WideNumbers } from '#ui'
import { Curve } from './Curve'
import type { definition } from './definition'
import { FightPasses } from './FightPasses'
import { HALF_HEIGHT, ROWS } from './model'
import type { Params } from './params'

const DEPTH = {
  perspective: tex`z_w = \dfrac{f \, (d - n)}{d \, (f - n)} = \tone{result}{\val{depth}}`,
  orthographic: tex`z_w = \dfrac{d - n}{f - n} = \tone{result}{\val{depth}}`,
}
const OFFSET = tex`o = \val{factor} \cdot m + (\val{units}) \cdot r = \val{offset}`

export function cameraOf({ projection, near, far, eyeZ }: Params, aspect: number): Camera {
  if (projection === 'perspective')
    return new PerspectiveCamera((360 / Math.PI) * Math.atan(HALF_HEIGHT), aspect, near, far)
  const half = -eyeZ * HALF_HEIGHT
  return new OrthographicCamera(-half * aspect, half * aspect, half, -half, near, far)
}

function Working(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  /** Three significant digits, however small. */
  const precise = (value: number): string =>
    short(value, Math.min(14, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value) || 1)))))
  const { storedValue, wallValue, visible, largest } = result
  const { offsetFactor, offsetUnits } = params
  const outcome =
    storedValue === null
      ? labels.clipped
      : result.isTooClose
        ? labels.tooClose
        : visible
          ? labels.wins
          : storedValue === (wallValue ?? largest)
            ? labels.ties
            : labels.loses
  return (
    <>
      <Section title={fill(labels.atProbe, { distance: short(result.distance, 5) })} grow={1}>
        <WideNumbers label={labels.depthAxis}>
          <Formula of={DEPTH[params.projection]} values={{ depth: short(result.windowDepth, 8) }} />
        </WideNumbers>
        <Readout label={labels.ndcDepth}>{short(result.ndcDepth, 8)}</Readout>
        <Readout label={labels.resolution} tone="result">
          {precise(result.resolution)}
        </Readout>
        <Readout label={labels.gap}>{short(params.gap, 8)}</Readout>
      </Section>
      <Section title={labels.test} grow={1}>
        <Readout label={labels.slope}>{precise(result.slope)}</Readout>
        <Readout label={labels.step}>1 / {largest}</Readout>
        <WideNumbers label={labels.test}>
          <Formula
            of={OFFSET}
            values={{ factor: short(offsetFactor), units: short(offsetUnits), offset: precise(result.offset) }}
          />
        </WideNumbers>
        <Verdict>
          <Rich text={outcome} fillers={{ poster: storedValue ?? 0, wall: wallValue ?? largest }} />
        </Verdict>
      </Section>
    </>
  )
}

export function View(): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        <Viewport
          main
          title={labels.sceneTitle}
          description={labels.scene}
          camera={(aspect) => cameraOf(params, aspect)}
          rows={ROWS}
        >
          <FightPasses />
          <Label dot at={[0, 0, params.eyeZ]} tone="probe">
            P
          </Label>
        </Viewport>
        <Curve />
      </Pictures>
      <Aside>
        <Working />
      </Aside>
    </>
  )
}
