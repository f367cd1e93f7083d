import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, round, sweep, type Vec2, type Vec3 } from '#math'
import { Handle, Label, type Tone } from '#stage'
import { Overlay, Path, Plot, Steady } from '#ui'
import type { definition } from './definition'
import { brightestOf, paintOf } from './gamuts'
import { OBSERVER, times, WAVELENGTHS, XYZ_TO_LMS, type Spectrum } from './observer'
import { VISIBLE } from './params'

export const CONE_TONES: Tone[] = ['x', 'y', 'z']
const BAND = 5
const PEN_STEP = 10

/** Each band's colour: a little white brings it into the gamut, and it fades where the eye is blind. */
const BANDS = WAVELENGTHS.flatMap((_, at) => {
  if (at % BAND > 0 || at === WAVELENGTHS.length - 1) return []
  const pure = OBSERVER[at + 2]
  const paler = pure.map((one) => one + 0.035 * (pure[0] + pure[1] + pure[2])) as Vec3
  return [{ at, color: paintOf(paler, Math.max(brightestOf(paler), 0.0012)) }]
})

const SENSITIVITIES = {
  cones: { names: ['L', 'M', 'S'], rows: OBSERVER.map((one) => times(XYZ_TO_LMS, one)) },
  observer: { names: ['x̄', 'ȳ', 'z̄'], rows: OBSERVER },
}

const lineOf = (spectrum: Spectrum): Vec2[] => spectrum.map((power, at) => [WAVELENGTHS[at], power])

/** Three curves, each scaled to peak at `top`. */
function Sensitivities({ of, top }: { of: keyof typeof SENSITIVITIES; top: number }): ReactElement {
  const { names, rows } = SENSITIVITIES[of]
  const curves = [0, 1, 2].map((axis) => {
    const highest = Math.max(...rows.map((row) => row[axis]))
    return rows.map((row) => (top * Math.max(0, row[axis])) / highest)
  })
  return (
    <>
      <Overlay>
        {curves.map((curve, axis) => (
          <g key={axis}>
            <Path points={lineOf(curve)} tone="stage" width={5} opacity={0.8} />
            <Path points={lineOf(curve)} tone={CONE_TONES[axis]} width={2.5} />
          </g>
        ))}
      </Overlay>
      {curves.map((curve, axis) => (
        <Label
          key={axis}
          at={[WAVELENGTHS[curve.indexOf(Math.max(...curve))], top]}
          side="above"
          tone={CONE_TONES[axis]}
        >
          {names[axis]}
        </Label>
      ))}
    </>
  )
}

export function SpectrumPlot(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { light, reflected, reflectance, metamer } = result
  const { wavelength, source, display } = params
  const powerAt = (nm: number): number => light[Math.round(nm) - VISIBLE[0]]
  const powers = [...light, ...(metamer ?? [])]
  const outline = lineOf(reflected)
  const isFiltered = params.surface !== 'white' && !params.rgb

  /** The pen leaves a straight stroke from where it was. */
  function penTo([toNm, toPower]: number[], isLifted = false): void {
    const nm = clamp(Math.round(toNm), ...VISIBLE)
    if (source === 'wavelength' && !params.rgb) return set({ wavelength: nm })
    const from = isLifted ? nm : wavelength
    const spectrum = sweep(VISIBLE, (VISIBLE[1] - VISIBLE[0]) / PEN_STEP, (at) => {
      const isPassed = at >= Math.min(from, nm) - PEN_STEP / 2 && at <= Math.max(from, nm) + PEN_STEP / 2
      const share = Math.abs(nm - from) < PEN_STEP ? 1 : clamp((at - from) / (nm - from), 0, 1)
      return round(clamp(isPassed ? powerAt(from) + share * (toPower - powerAt(from)) : powerAt(at), 0, 1000), 3)
    })
    set({ spectrum, wavelength: nm, source: 'drawn', rgb: null })
  }

  return (
    <Steady value={[Math.min(0, ...powers), 1.12 * Math.max(1, ...powers)] as Vec2}>
      {(y) => (
        <Plot
          main
          description={labels.spectrum}
          x={VISIBLE}
          y={y}
          xLabel={labels.wavelength}
          yLabel={labels.power}
          onPick={(at) => penTo(at, true)}
        >
          <Overlay>
            <g opacity={display === 'none' && !metamer ? 1 : 0.55}>
              {BANDS.map(({ at, color }) => (
                <Path
                  key={at}
                  points={[[WAVELENGTHS[at], 0], ...outline.slice(at, at + BAND + 1), [WAVELENGTHS[at + BAND], 0]]}
                  join="loop"
                  color={color}
                  fill={1}
                  width={0.8}
                />
              ))}
            </g>
            {isFiltered && <Path points={lineOf(reflectance)} tone="shadow" width={2.5} dashed />}
            <Path points={lineOf(light)} width={3} />
            {metamer && <Path points={lineOf(metamer)} tone="result" width={3} fill={0.15} />}
          </Overlay>
          {display !== 'none' && <Sensitivities of={display} top={0.9 * y[1]} />}
          {isFiltered && (
            <Label at={[700, reflectance[320]]} side="above-left" tone="shadow">
              {labels.reflectance}
            </Label>
          )}
          <Handle
            name={labels.pen}
            label={null}
            tone="probe"
            at={[wavelength, powerAt(wavelength)]}
            valueText={`${wavelength} nm: ${short(powerAt(wavelength), 2)}`}
            onMove={(to) => penTo(to)}
          />
        </Plot>
      )}
    </Steady>
  )
}
