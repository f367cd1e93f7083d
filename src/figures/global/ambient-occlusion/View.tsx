import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { plus, type Vec3 } from '#math'
import { onSurface, ProbeHandle, Viewport, type OrbitCamera } from '#stage'
import {
  Aside,
  Dots,
  Formula,
  Headline,
  Inset,
  Note,
  Overlay,
  Path,
  Pictures,
  Readout,
  Section,
  tex,
  Value,
  Verdict,
} from '#ui'
import type { definition } from './definition'
import { Hemisphere } from './Hemisphere'
import { OcclusionPass, partsOf } from './OcclusionPass'

const CAMERA: OrbitCamera = { target: [0, 0.4, 0], distance: 7.7, azimuth: 8, elevation: 24, aspect: 1.25 }
const INTEGRAL = tex`O = \tfrac{1}{\pi} \textstyle\int \tone{result}{b(\omega)} \cos\theta \, d\omega`
const AMBIENT = tex`I = \rho \, I_a (1 - \tone{result}{\val{occlusion}})`
const OPEN_RAY_LENGTH = 0.85
const LONGEST_RAY = 2
const MOST_RAYS_DRAWN = 64
const STOPS_WITHOUT_PROBE = ['flat', 'every-pixel']

export function View(): ReactElement {
  const { params, result, labels, stop, set, fixed } = useFigure<typeof definition>()
  const { spheres, method, rays, falloff, distance } = params
  const { point, occlusion, reference, formFactorSum } = result
  const parts = useMemo(() => partsOf(spheres), [spheres])

  const isProbed = !stop || !STOPS_WITHOUT_PROBE.includes(stop)
  const drawn =
    method === 'rays' && isProbed
      ? result.rays.filter((_, index) => index % Math.ceil(rays / MOST_RAYS_DRAWN) === 0)
      : []
  const openLength = falloff === 'none' ? OPEN_RAY_LENGTH : Math.min(distance, 1.5)
  const [open, blocked] = [false, true].map((isBlocked) =>
    drawn
      .filter((ray) => ray.blocked > 0 === isBlocked)
      .map(({ direction, t }) => plus(point, direction, isBlocked ? Math.min(t, LONGEST_RAY) : openLength)),
  )
  const hits = drawn
    .filter((ray) => ray.blocked > 0 && ray.t <= LONGEST_RAY)
    .map(({ direction, t }) => plus(point, direction, t))
  const fan = (ends: Vec3[]): Vec3[] => ends.flatMap((end) => [point, end])
  const excess = formFactorSum - reference
  const blockedText = fill(labels.rays, { blocked: result.blockedRays, count: rays })
  const used = { rays: occlusion, 'form-factors': Math.min(1, formFactorSum), constant: 0 }[method]
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA}>
          <OcclusionPass parts={parts} method={method} />
          {/* In SVG, so that moving the probe traces nothing again. */}
          <Overlay>
            {/* The floor is pale in either theme, and so are the dark theme's tones. */}
            <Path points={fan([...open, ...blocked])} join="pairs" color="#1b2230" width={3.2} opacity={0.3} />
            <Path points={fan(open)} join="pairs" tone="light" width={1.8} />
            <Path points={fan(blocked)} join="pairs" tone="result" width={1.8} />
            <Dots points={hits} tone="result" />
          </Overlay>
          {isProbed && (
            <ProbeHandle
              name={labels.probe}
              side="below"
              at={point}
              decimals={3}
              constraint={onSurface(parts)}
              onMove={(probe) => set({ probe })}
            />
          )}
        </Viewport>
        <Inset corner="top-left" title={labels.hemisphereTitle}>
          <Hemisphere />
        </Inset>
      </Pictures>
      <Headline>
        {method === 'rays' ? (
          <>
            {blockedText}: {labels.occlusion} <Value tone="result">{fixed(occlusion)}</Value>
          </>
        ) : (
          <>
            {method === 'constant' ? `${labels.assumed} 0` : `Σ F = ${fixed(formFactorSum)}`}; {labels.truly} ≈{' '}
            <Value tone="result">{fixed(reference)}</Value>
          </>
        )}
      </Headline>
      <Aside>
        <Section title={method === 'rays' ? labels.constantTitle : labels.raysTitle} grow={1}>
          <Viewport description={method === 'rays' ? labels.constant : labels.byRays} camera={CAMERA}>
            <OcclusionPass parts={parts} method={method === 'rays' ? 'constant' : 'rays'} />
          </Viewport>
        </Section>
        <Section title={labels.atProbe}>
          <Formula of={INTEGRAL} />
          <Readout label={blockedText} tone="result">
            {fixed(occlusion, 3)}
          </Readout>
          <Readout label={labels.reference}>{fixed(reference, 3)}</Readout>
          <Readout label={labels.sum}>{fixed(formFactorSum, 3)}</Readout>
          <Verdict>
            <Formula of={AMBIENT} values={{ occlusion: fixed(used, 3) }} />
          </Verdict>
          <Note>
            {falloff !== 'none'
              ? labels.faded
              : result.isAnyHidden
                ? fill(labels.twice, { excess: excess < 0.001 ? `< ${fixed(0.001, 3)}` : fixed(excess, 3) })
                : labels.once}
          </Note>
        </Section>
      </Aside>
    </>
  )
}
