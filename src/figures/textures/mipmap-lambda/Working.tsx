import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { maxAnisotropy } from '#stage'
import { Aside, Formula, Headline, Note, Readout, Section, tex, Verdict } from '#ui'
import type { definition } from './definition'
import { anisotropyInUse } from './levelOfDetail'

const RHO = tex`\rho = \max(\tone{x}{\val{x}}, \tone{y}{\val{y}}) = \tone{ink}{\val{rho}}`
const LAMBDA = tex`\lambda = \log_2 \val{rho} \val{bias} = \tone{result}{\val{lambda}}`
const ANISOTROPIC = tex`\lambda = \log_2 (\val{rho} / \val{samples}) \val{bias} = \tone{result}{\val{lambda}}`

/** From the derivatives to the levels read, in numbers. */
export function Working(): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  const { derivatives, rho, lambda, samples, levels, blend, topLevel } = result
  const storage = (
    <Rich text={labels.stores} fillers={{ count: result.texelCount, ratio: fixed(result.storageRatio, 3) }} />
  )
  const isOnStorage = params.closeUp === 'storage'
  if (!derivatives) return <Headline>{isOnStorage ? storage : labels.missed}</Headline>

  const perX = derivatives.slice(0, 2)
  const perY = derivatives.slice(2)
  const bias = params.lodBias ? `\u00a0${params.lodBias > 0 ? '+' : '−'} ${short(Math.abs(params.lodBias))}` : ''
  const lengths = { x: short(Math.hypot(...perX), 2), y: short(Math.hypot(...perY), 2) }
  const values = { ...lengths, rho: short(rho, 2), samples, bias, lambda: fixed(rho > 0 ? lambda : -Infinity) }
  const outcome = (): string => {
    if (!params.minFilter.includes('MIPMAP')) return labels.noMipmapFilter
    if (lambda <= 0) return labels.magnified
    if (lambda > topLevel) return labels.clamped
    return levels.length === 1 ? labels.nearest : labels.blended
  }
  const weights = { first: levels[0], second: levels[1], blend: fixed(blend), firstWeight: fixed(1 - blend) }
  return (
    <>
      <Headline>
        {isOnStorage ? (
          storage
        ) : (
          <>
            <Formula of={samples > 1 ? ANISOTROPIC : LAMBDA} values={values} />{' '}
            <Rich text={levels.length > 1 ? labels.readsTwo : labels.readsOne} fillers={weights} />
          </>
        )}
      </Headline>
      <Aside>
        <Section>
          <Readout label={labels.perX} tone="x">
            {tuple(perX)}
          </Readout>
          <Readout label={labels.perY} tone="y">
            {tuple(perY)}
          </Readout>
          <Formula of={RHO} values={values} />
          <Formula of={samples > 1 ? ANISOTROPIC : LAMBDA} values={values} />
          <Verdict>
            <Rich text={outcome()} fillers={weights} />
          </Verdict>
          {levels.map((level) => (
            <Readout key={level} label={fill(labels.level, { level })}>
              {result.levelSizes[level].join(' × ')}
            </Readout>
          ))}
          <Note>{storage}</Note>
          {anisotropyInUse(params) > maxAnisotropy() && (
            <Note>{fill(labels.lacksAnisotropy, { most: maxAnisotropy() })}</Note>
          )}
        </Section>
      </Aside>
    </>
  )
}
