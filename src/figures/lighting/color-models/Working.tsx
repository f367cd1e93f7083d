import type { ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { Rich } from '#i18n'
import { round } from '#math'
import { Formula, Note, Readout, Section, Slider, Swatch, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { AS_RGB } from './params'

const FORMULAS = {
  rgb: [],
  cmyk: [tex`K = \min(1 - R, \, 1 - G, \, 1 - B)`, tex`C = (1 - R - K) \, / \, (1 - K)`],
  hsv: [tex`V = \max(R, G, B)`, tex`S = 1 - \min(R, G, B) \, / \, V`],
  yuv: [tex`Y = \val{r} R + \val{g} G + \val{b} B`, tex`U = \val{u} (B - Y), \; V = \val{v} (R - Y)`],
}
const RANGES: Record<string, [min: number, max: number, step: number] | undefined> = {
  hsvH: [0, 360, 1],
  yuvU: [-0.44, 0.44, 0.01],
  yuvV: [-0.62, 0.62, 0.01],
}

/** A slider for each coordinate of the model on show. They keep what was typed, so a grey remembers its hue. */
function Channels({ model }: { model: keyof typeof FORMULAS }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { setup } = useStore()
  const name = model === 'rgb' ? 'color' : model
  const isTyped = model !== 'rgb' && (['hsv', 'cmyk', 'yuv'] as const).find((one) => params[one]) === model
  const values: number[] = isTyped ? params[name]! : result[model].map((value) => round(value, 3))
  return (
    <div className="gfx-channels" role="group" aria-label={labels.channel}>
      {[...model.toUpperCase()].map((letter, at) => {
        const [min, max, step] = RANGES[model + letter] ?? [0, 1, 0.01]
        const onChange = (typed: number | string): boolean =>
          setup.edit({ ...AS_RGB, [name]: values.map((old, index) => (index === at ? typed : old)) })
        return (
          <Slider
            key={letter}
            name={`${name}.${letter}`}
            label={letter}
            help={labels.channel}
            value={values[at]}
            min={min}
            max={max}
            step={step}
            onChange={onChange}
          />
        )
      })}
    </div>
  )
}

/** The colour in the terms of what is on show. */
export function Coordinates(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { display, blockSize } = params
  const swatch = <Swatch srgb={result.rgb} />
  if (display === 'subsampling')
    return <Rich text={labels.stored} fillers={{ blockSize, samples: short(result.samplesPerPixel, 2) }} />
  if (!result.inGamut) return <Rich text={labels.outOfGamut} />
  if (display === 'mixing')
    return (
      <>
        <b>{tuple(result.rgb)}</b> {labels.asLights} {swatch} {labels.asInks} <Swatch srgb={result.cmy} />
      </>
    )
  if (display !== 'rgb')
    return (
      <>
        {swatch} {display.toUpperCase()} = <b>{tuple(result[display])}</b>
      </>
    )
  const [red, green, blue] = result.rgb.map((amount) => short(amount, 2))
  return (
    <>
      <Value tone="x">
        {red} {labels.red}
      </Value>{' '}
      +{' '}
      <Value tone="y">
        {green} {labels.green}
      </Value>{' '}
      +{' '}
      <Value tone="z">
        {blue} {labels.blue}
      </Value>{' '}
      = {swatch}
    </>
  )
}

export function Working(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { display, blockSize } = params
  const model = display === 'mixing' ? 'rgb' : display === 'subsampling' ? 'yuv' : display
  const constants = { r: short(0.299), g: short(0.587), b: short(0.114), u: short(0.492), v: short(0.877) }
  const isGrey = result.hsv[1] === 0
  const remark = !result.inGamut
    ? labels.outOfGamut
    : display === 'hsv' && isGrey
      ? labels.noHue
      : labels[`${display}Note`]
  return (
    <>
      <Channels model={model} />
      <Section>
        <div className="gfx-chip">
          <Swatch srgb={result.rgb} />
        </div>
        <Readout label="RGB">{tuple(result.rgb, 3)}</Readout>
        <Readout label="CMY">{tuple(result.cmy, 3)}</Readout>
        <Readout label="CMYK">{tuple(result.cmyk, 3)}</Readout>
        <Readout label="HSV">{tuple(result.hsv, 3)}</Readout>
        <Readout label="YUV">{tuple(result.yuv, 3)}</Readout>
      </Section>
      <Verdict>
        {display !== 'subsampling' && (
          <div className="gfx-small-formula">
            {FORMULAS[model].map((formula, at) => (
              <Formula key={at} of={formula} values={constants} />
            ))}
          </div>
        )}
        <Rich
          text={remark}
          fillers={{
            blockSize,
            samples: short(result.samplesPerPixel, 2),
            others: short(2 + 1 / blockSize ** 2, 2),
            inks: tuple(result.cmy),
            lights: tuple(result.rgb),
          }}
        />
      </Verdict>
      <Note>{labels.encoded}</Note>
    </>
  )
}
