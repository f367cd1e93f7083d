import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import type { Vec2 } from '#math'
import { flatCamera, Label, Viewport } from '#stage'
import { Aside, Formula, Headline, Inset, Readout, Section, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { FACES, SIDES } from './lookUp'
import { CapturePasses, UnfoldPass, type Environment } from './MapPasses'

const REFLECTION = tex`\tone{reflected}{R} = 2\,(\tone{normal}{N} \cdot V)\,\tone{normal}{N} - V`
const FORMULAS = {
  cube: tex`(s, t) = \tfrac12 + \frac{(\val{sc})}{2 \cdot \val{major}}`,
  sphere: tex`(s, t) = \tfrac12 + \frac{(R_x, R_y)}{2\,\lVert R + (0, 0, 1) \rVert}`,
  'lat-long': tex`(s, t) = \tfrac12 + \left(\frac{\operatorname{atan2}(R_x, -R_z)}{2\pi}, \frac{\arcsin R_y}{\pi}\right)`,
}
export const MAP_CAMERAS = {
  cube: flatCamera([0, 4], [0, 3]),
  sphere: flatCamera([0, 2], [0, 2]),
  'lat-long': flatCamera([0, 4], [0, 2]),
}

/** The map laid flat, and the way from R to its texel. */
export function Unfolded({ environment }: { environment: Environment }): ReactElement {
  const { params, result, labels, stop, short, tuple, list } = useFigure<typeof definition>()
  const { mapType } = params
  const { lookup, coordinates, faceIndex } = result
  const face = faceIndex === undefined ? undefined : FACES[faceIndex]
  const place = ([s, t]: Vec2): Vec2 =>
    face ? [face.cell[0] + s, face.cell[1] + 1 - t] : [s * SIDES[mapType][0], t * SIDES[mapType][1]]
  const major = Math.max(...(lookup ?? [1]).map(Math.abs))
  const onFace = (coordinates ?? []).map((value) => short((2 * value - 1) * major, 2))
  const isBeside = stop === 'look-up' || stop === 'sphere-map'
  const map = (
    <Viewport title={isBeside ? labels.mapTitle : undefined} description={labels.map} camera={MAP_CAMERAS[mapType]}>
      <CapturePasses {...environment} />
      <UnfoldPass map={environment.map} />
      {coordinates && (
        <Label dot at={place(coordinates)} tone="reflected">
          R
        </Label>
      )}
    </Viewport>
  )
  return (
    <>
      {isBeside && map}
      {!isBeside && !params.compare && (
        <Inset corner="bottom-left" title={labels.mapTitle}>
          {map}
        </Inset>
      )}
      <Headline>
        {!lookup || !coordinates ? (
          labels.missed
        ) : params.compare ? (
          <Rich text={labels.off} fillers={{ error: short(result.error, 1) }} />
        ) : (
          <>
            <Value tone="reflected">R = {tuple(lookup)}</Value> →{' '}
            <Value tone="result">
              {face?.label}&nbsp;{tuple(coordinates)}
            </Value>
          </>
        )}
      </Headline>
      <Aside>
        {/* Two pictures leave no corner free for an inset. */}
        {params.compare && (
          <Section title={labels.mapTitle} grow={1}>
            {map}
          </Section>
        )}
        {lookup && coordinates && (
          <Section>
            <Formula of={REFLECTION} />
            <Readout label={params.space === 'eye' ? labels.inEye : labels.inWorld} tone="reflected">
              {tuple(lookup)}
            </Readout>
            <Formula of={FORMULAS[mapType]} values={{ sc: list(onFace), major: short(major, 2) }} />
            <Readout label={face ? fill(labels.onFace, { face: face.label }) : '(s, t)'} tone="result">
              {tuple(coordinates, 3)}
            </Readout>
            <Verdict>
              <Rich text={labels.error} fillers={{ error: short(result.error, 1) }} />
            </Verdict>
          </Section>
        )}
      </Aside>
    </>
  )
}
