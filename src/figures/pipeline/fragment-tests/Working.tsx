import type { ReactElement, ReactNode } from 'react'
import { useFigure } from '#core'
import { fill, Rich, type Format } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Headline, Note, Section, Swatch, Table, Value, Verdict } from '#ui'
import { colorIsComputed } from './BufferPasses'
import type { definition } from './definition'
import type { Trace } from './model'
import { STAGES, type Params } from './params'

const SIGNS = { LESS: '<', EQUAL: '=', LEQUAL: '≤', GREATER: '>', NOTEQUAL: '≠', GEQUAL: '≥' }

const comparison = (func: Params['depthFunc'], left: string, right: string): string =>
  func === 'NEVER' || func === 'ALWAYS' ? func : `${left} ${SIGNS[func]} ${right}`

/** What each stage works out for a fragment; false if it is switched off. */
function workings(
  params: Params,
  { at, fragment, before, colors }: Trace,
  { short, tuple }: Format,
): Record<(typeof STAGES)[number], string | false> {
  const { stencilValueMask: mask, scissor, logicOp } = params
  const masked = (value: number): string => (mask === 255 ? `${value}` : `(${value} & ${mask})`)
  const range = (axis: number): string => `${scissor[axis]} ≤ ${at[axis]} < ${scissor[axis] + scissor[axis + 2]}`
  return {
    scissor: params.scissorTest && `${range(0)}; ${range(1)}`,
    alpha:
      params.alphaFunc !== 'ALWAYS' && comparison(params.alphaFunc, short(fragment!.color[3]), short(params.alphaRef)),
    stencil: params.stencilTest && comparison(params.stencilFunc, masked(params.stencilRef), masked(before.stencil)),
    depth: params.depthTest && comparison(params.depthFunc, short(fragment!.depth, 6), short(before.depth, 6)),
    blend: params.blend && logicOp === 'none' && tuple(colors?.blend ?? []),
    dither: (params.dither || params.colorBits < 8 || logicOp !== 'none') && tuple(colors?.levels ?? []),
    logic: logicOp !== 'none' && tuple(colors?.combined ?? []),
    write:
      [...'RGBA'].map((name, channel) => (params.colorMask[channel] ? name : '–')).join('') +
      (params.depthTest && params.depthMask ? ' Z' : ''),
  }
}

/** What has become of the probed fragment by the step on show. */
function Outcome(): ReactNode {
  const figure = useFigure<typeof definition>()
  const { params, result, labels, stepIndex, short, tuple } = figure
  const { fragment, before, after, stoppedBy } = result.probed
  if (!fragment) return <Rich text={labels.noFragment} />
  if (stepIndex === 0)
    return <Rich text={labels.arrives} fillers={{ depth: short(fragment.depth), stored: short(before.depth) }} />
  const worked = workings(params, result.probed, figure)
  const isStopped = stoppedBy !== null && STAGES.indexOf(stoppedBy) < stepIndex
  const stage = isStopped ? stoppedBy : STAGES[stepIndex - 1]
  if (stage === 'write') {
    const tests = (['stencil', 'depth'] as const)
      .flatMap((test) => (worked[test] ? `${labels[test]} ${worked[test]}` : []))
      .join('; ')
    return tests && !params.blend ? (
      <Rich text={labels.written} fillers={{ tests }} />
    ) : (
      <>
        {labels.after}: <Swatch srgb={after.color.slice(0, 3) as Vec3} />
        <Value>{tuple(after.color)}</Value>
      </>
    )
  }
  const isTest = worked[stage] && stepIndex <= 4
  return (
    <>
      {labels[stage]}: {worked[stage] || labels.off}{' '}
      {(isStopped || isTest) && (
        <Value tone={isStopped ? 'result' : 'normal'}>{isStopped ? labels.fails : labels.holds}</Value>
      )}
    </>
  )
}

export function Working(): ReactElement {
  const figure = useFigure<typeof definition>()
  const { params, result, labels, stepIndex, short, tuple } = figure
  const colorCell = (color: Vec4): ReactElement => (
    <>
      <Swatch srgb={color.slice(0, 3) as Vec3} />
      {tuple(color)}
    </>
  )
  const { probed } = result
  const { fragment, before, after, stoppedBy, operation } = probed
  const worked = fragment && workings(params, probed, figure)
  const last = !fragment ? -1 : stoppedBy ? STAGES.indexOf(stoppedBy) : STAGES.length
  const stages = STAGES.map((stage, index) => {
    const text = index > last ? '' : worked![stage]
    return [
      `${index + 2} ${labels[stage]}`,
      text === false ? <span data-zero>{labels.off}</span> : text,
      !text || index > 3 ? '' : index === last ? '✗' : '✓',
    ]
  })
  const samples = [
    [labels.incoming, fragment ? colorCell(fragment.color) : '–', fragment ? short(fragment.depth) : '–', ''],
    [labels.before, colorCell(before.color), short(before.depth), before.stencil],
    [labels.after, colorCell(after.color), short(after.depth), after.stencil],
  ]
  return (
    <>
      <Headline>
        <Outcome />
      </Headline>
      <Aside>
        <Section title={fill(labels.atProbe, { pixel: tuple(probed.at) })}>
          <Table dense label={labels.buffers} head={['', 'RGBA', 'Z', 'S']} rows={samples} />
          <Table
            label={labels.stages}
            head={[labels.stage, labels.working, '']}
            rows={stages}
            current={stepIndex - 1}
          />
        </Section>
        <Verdict>
          <Rich text={!fragment ? labels.noFragment : stoppedBy ? labels[`${stoppedBy}Fails`] : labels.passes} />{' '}
          {operation && <Rich text={labels.operation} fillers={{ operation }} />}
        </Verdict>
        <Note>
          {colorIsComputed(params)
            ? labels.colorComputed
            : params.alphaFunc === 'ALWAYS'
              ? labels.allOnGpu
              : labels.alphaComputed}
        </Note>
      </Aside>
    </>
  )
}
