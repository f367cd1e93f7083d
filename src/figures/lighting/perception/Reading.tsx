import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec3 } from '#math'
import { Formula, Section, tex } from '#ui'
import type { definition } from './definition'

const GREY_PAINT = tex`\rho_{\val{name}} = L / E = \val{level} / \val{light} = \tone{result}{\val{paint}}`
const COLORED_PAINT = tex`\rho_{\val{name}} = L / E = \tone{result}{\val{paint}}`
const WEBER = tex`C_{\val{name}} = \frac{L}{L_s} - 1 = \frac{\val{level}}{\val{around}} - 1 = \tone{result}{\val{contrast}}`

export const isGrey = ([red, green, blue]: Vec3): boolean => red === green && green === blue

/** What the eye makes of each probed pixel: its paint where the picture has a light, or else its contrast. */
export function Reading(): ReactElement {
  const { result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  return (
    <Section title={result.readings[0].light ? labels.paint : labels.weber}>
      {result.readings.map(({ level, around, contrast, light, paint }, index) => {
        const values = { name: 'AB'[index], level: short(level), around: short(around), contrast: fixed(contrast) }
        if (!light || !paint) return <Formula key={index} of={WEBER} values={values} />
        return isGrey(paint) ? (
          <Formula key={index} of={GREY_PAINT} values={{ ...values, light: short(light[0]), paint: fixed(paint[0]) }} />
        ) : (
          <Formula key={index} of={COLORED_PAINT} values={{ ...values, paint: tuple(paint) }} />
        )
      })}
    </Section>
  )
}
