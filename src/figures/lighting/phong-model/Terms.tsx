import type { ReactElement } from 'react'
import type { Camera } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, toSrgb, type Vec3 } from '#math'
import { cameraAt, Label, Viewport } from '#stage'
import { Aside, ColorValue, Formula, Headline, Note, Readout, Row, Section, Swatch, tex, Verdict } from '#ui'
import type { definition } from './definition'
import type { Params } from './params'
import { hasOwnAmbient } from './phong'
import { PhongPass, TERMS } from './PhongPasses'

type Term = Params['term']

const FORMULAS = {
  ambient: tex`k_a I_a`,
  ownAmbient: tex`k_a (I_a + \sum f\, I)`,
  diffuse: tex`f\, k_d I (\tone{normal}{N} \cdot \tone{light}{L})`,
  phong: tex`f\, k_s I (\tone{reflected}{R} \cdot \tone{eye}{V})^{\val{n}}`,
  blinn: tex`f\, k_s I (\tone{normal}{N} \cdot \tone{refracted}{H})^{\val{n}}`,
}

const ATTENUATIONS = {
  none: 'f',
  'inverse-square': 'f = 1/d²',
  linear: 'f = 1/(d + d₀)',
  quadratic: 'f = 1/(ad² + bd + c)',
}

function EyeView({ term }: { term: Term }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const camera = (aspect: number): Camera => cameraAt(params.eyePosition, [0, 0, 0], 1.12, aspect)
  return (
    <Section title={labels[term]} grow={1}>
      <Viewport description={fill(labels.eyeView, { term: labels[term] })} camera={camera}>
        <PhongPass id={term} parts={[result.subject]} term={term} />
        {term === 'all' && <Label dot tone="probe" at={result.point} />}
      </Viewport>
    </Section>
  )
}

/** What the eye sees of each term, and the formula with its numbers. Pointing at a term calls `onPoint`. */
export function Terms({ onPoint }: { onPoint(term?: Term): void }): ReactElement {
  const { params, result, labels, set, fixed, short } = useFigure<typeof definition>()
  const onScreen = (of: Vec3): Vec3 => (params.srgb ? toSrgb(of) : (of.map((value) => clamp(value, 0, 1)) as Vec3))
  const color = (of: Vec3): ReactElement => <ColorValue of={of} swatch={onScreen(of)} />
  // The headline has room for one channel: the strongest.
  const channel = result.color.indexOf(Math.max(...result.color))
  const share = (of: Vec3): ReactElement => (
    <>
      <Swatch srgb={onScreen(of)} />
      {fixed(of[channel])}
    </>
  )
  const cosine = {
    diffuse: `N · L = ${fixed(result.nDotL)}`,
    specular: `${params.specularModel === 'phong' ? 'R · V' : 'N · H'} = ${fixed(result.specularCosine)}`,
  }
  const formulaOf = {
    ambient: hasOwnAmbient(params) ? 'ownAmbient' : 'ambient',
    diffuse: 'diffuse',
    specular: params.specularModel,
  } as const
  const channelName = [labels.red, labels.green, labels.blue][channel]
  const leave = (): void => onPoint(undefined)
  return (
    <>
      <Headline>
        {params.term === 'all' ? (
          <>
            {channelName}: {share(result.ambient)} + {share(result.diffuse)} + {share(result.specular)} ={' '}
            <b>{share(result.color)}</b>
          </>
        ) : (
          <>
            {params.term !== 'ambient' && params.lightCount === 1 && `${cosine[params.term]} → `}
            {channelName}: <b>{share(result[params.term])}</b>
          </>
        )}
      </Headline>
      <Aside>
        <Row>
          {[...TERMS, 'all' as const].map((term) => (
            <EyeView key={term} term={term} />
          ))}
        </Row>
        <Section title={params.lightCount > 1 ? labels.firstLight : labels.atProbe}>
          <Readout label="N · L" tone="light">
            {fixed(result.nDotL, 3)}
          </Readout>
          <Readout
            label={params.specularModel === 'phong' ? 'R · V' : 'N · H'}
            tone={params.specularModel === 'phong' ? 'reflected' : 'refracted'}
          >
            {fixed(result.specularCosine, 3)}
          </Readout>
          {result.distance !== null && (
            <Readout label={`d = ${fixed(result.distance)} → ${ATTENUATIONS[params.attenuation]}`}>
              {short(result.attenuationFactor)}
            </Readout>
          )}
          {params.lightType === 'spot' && <Readout label={labels.spotFactor}>{short(result.spotFactor)}</Readout>}
        </Section>
        <Section>
          {TERMS.map((term) => (
            <button
              key={term}
              type="button"
              className="gfx-term"
              title={labels[term]}
              aria-pressed={params.term === term}
              onClick={() => set({ term: params.term === term ? 'all' : term })}
              onPointerEnter={() => onPoint(term)}
              onFocus={() => onPoint(term)}
              onPointerLeave={leave}
              onBlur={leave}
            >
              {term !== 'ambient' && (params.lightCount > 1 ? '+ Σ' : '+')}
              <Formula of={FORMULAS[formulaOf[term]]} values={{ n: short(params.shininess) }} />
              <span className="gfx-value">{color(result[term])}</span>
            </button>
          ))}
          <Verdict>
            <Readout label={labels.sum}>{color(result.color)}</Readout>
          </Verdict>
          <Note>
            {result.nDotL <= 0 && params.lightCount === 1
              ? labels.facesAway
              : params.srgb
                ? labels.encoded
                : labels.unencoded}
          </Note>
        </Section>
      </Aside>
    </>
  )
}
