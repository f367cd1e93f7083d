import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec3 } from '#math'
import { areaLamps, surfacesOf } from '#raytracing'
import { Aside, ColorValue, Formula, Headline, Note, Readout, Section, Swatch, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { RAY_TONES } from './shownRays'
import type { RayNode } from './trace'

const SUM = tex`I = I_d + \tone{reflected}{k_r I_r} + \tone{refracted}{k_t I_t}`

const Color = ({ of }: { of: Vec3 }): ReactElement => <ColorValue of={of} swatch={of} />

/** The chosen node's colour as a sum: in swatches, and in numbers. */
export function NodeSum({ node, path, title }: { node: RayNode; path: string; title: string }): ReactElement {
  const { params, labels, short } = useFigure<typeof definition>()
  const own = node.hit ? labels.direct : labels.background
  const branches = (['reflected', 'transmitted'] as const)
    .map((kind) => ({ kind, share: kind === 'reflected' ? node.kr : node.kt, child: node[kind] }))
    .filter(({ share }) => share > 0)
  return (
    <>
      <Headline>
        <span className="gfx-ray-term">
          <Swatch srgb={node.color} />= <Swatch srgb={node.direct} />
          <span className={branches.length > 1 ? 'gfx-ray-gloss' : undefined}>{own}</span>
        </span>
        {branches.map(({ kind, share, child }) => (
          <span key={kind}>
            {' '}
            <span className="gfx-ray-term">
              + {Math.round(100 * share)}% {child && <Swatch srgb={child.color} />}
              <Value tone={RAY_TONES[kind]}>{labels[`${kind}Word`]}</Value>
              {!child && <span className="gfx-ray-gloss"> ({labels.notTraced})</span>}
            </span>
          </span>
        ))}
      </Headline>
      <Aside>
        <Section title={fill(labels.node, { kind: labels[node.kind], path, weight: short(node.weight) })}>
          <Formula of={SUM} />
          <Readout label={own}>
            <Color of={node.direct} />
          </Readout>
          {branches.map(({ kind, share, child }) => (
            <Readout key={kind} label={`+ ${short(share)} × ${labels[`${kind}Word`]}`} tone={RAY_TONES[kind]}>
              {child ? <Color of={child.color} /> : labels.notTraced}
            </Readout>
          ))}
          <Verdict>
            <Readout label={<i>I</i>}>
              <Color of={node.color} />
            </Readout>
          </Verdict>
          <Note>
            {node.hit?.totalInternalReflection
              ? labels.total
              : areaLamps(surfacesOf(params.scene)).length > 0
                ? labels.glow
                : labels.space}
          </Note>
        </Section>
        <Note>{title}</Note>
      </Aside>
    </>
  )
}
