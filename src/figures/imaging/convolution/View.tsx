import type { ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { Rich } from '#i18n'
import type { Vec2 } from '#math'
import { Aside, Beside, Field, Formula, Headline, Matrix, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import { filtered, neighborsAt, resultOf } from './convolve'
import type { definition } from './definition'
import { FilteredImage } from './FilteredImage'
import type { Filter } from './kernels'
import { Products } from './Products'
import { shownRangeOf } from './ranges'
import { Spectra } from './Spectra'

const CONVOLUTION = tex`g(x, y) = \sum_{i, j} k(i, j)\,f(x - i, y - j)`
const CORRELATION = tex`g(x, y) = \sum_{i, j} k(i, j)\,f(x + i, y + j)`

function Numbers(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { edit } = useStore().setup
  const { filter, sums, neighbors, factors, readCount } = result
  const { rows, divisor } = filter.kernels[0]
  const value = <Value tone="result">{short(result.result ?? 0, 2)}</Value>
  const asPrinted = params.flipped ? rows.map((row) => row.toReversed()).toReversed() : rows
  const typed = asPrinted
    .map((row) => row.map((weight) => (divisor > 1 ? `${weight}/${divisor}` : weight)).join(' '))
    .join('\n')
  return (
    <>
      <Headline>
        {params.twoPasses ? (
          <Rich
            text={factors ? labels.reads : labels.notSeparable}
            fillers={{ reads: readCount, whole: neighbors.flat().length }}
          />
        ) : filter.kind === 'median' ? (
          <>
            <Rich text={labels.middle} fillers={{ count: readCount }} /> {value}
          </>
        ) : filter.kind === 'magnitude' ? (
          <>
            √({short(Math.abs(sums[0]), 2)}² + {short(Math.abs(sums[1]), 2)}²) = {value}
          </>
        ) : (
          <>
            {`${asPrinted}` === `${rows}` && params.flipped
              ? labels.sum
              : params.flipped
                ? labels.flippedSum
                : labels.plainSum}
            {divisor > 1 && ` ÷ ${divisor}`} = {value}
          </>
        )}
      </Headline>
      <Aside>
        <Section title={`${labels.atProbe} ${tuple(result.pixel)}`}>
          {filter.kind !== 'median' && <Formula of={params.flipped ? CONVOLUTION : CORRELATION} />}
          <Matrix label={labels.neighbors} symbol="f" rows={neighbors} />
          <Readout label={labels.result} tone="result">
            {short(result.result ?? 0, 4)}
          </Readout>
          <Readout label={labels.readCount}>{readCount}</Readout>
        </Section>
        {filter.kind === 'sum' && (
          <Section title={labels.kernel}>
            <Field label={labels.kernel} multiline text={typed} onCommit={(kernel) => edit({ kernel })} />
            <Note>{factors ? labels.isSeparable : labels.isWhole}</Note>
          </Section>
        )}
      </Aside>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, step } = useFigure<typeof definition>()
  const { image, pixel, filter, factors } = result
  const passes: Filter[] =
    params.twoPasses && factors ? factors.map((kernel) => ({ kind: 'sum', kernels: [kernel] })) : [filter]
  const filters = step === 'rows' ? passes.slice(0, 1) : passes
  // The second pass reads what the first made of each row.
  const neighbors =
    filters.length > 1
      ? result.neighbors.map((row) => [resultOf([row], filters[0])])
      : neighborsAt(image, pixel, filters[0], params.border)
  const numbers = params.patch ? filters.reduce((one, next) => filtered(one, next, params.border), image) : undefined
  const shownRange: Vec2 = numbers
    ? [Math.min(0, ...numbers.values), Math.max(1, ...numbers.values)]
    : shownRangeOf(step === 'rows' ? filters[0] : filter, result.range)
  return (
    <>
      <Pictures>
        <FilteredImage {...{ filters, shownRange, numbers }} />
        <Beside share={params.display === 'spectrum' ? 0.36 : 0.56}>
          {params.display === 'spectrum' ? (
            <Spectra />
          ) : (
            <Products neighbors={neighbors} filter={filters.at(-1)!} shownRange={shownRange} />
          )}
        </Beside>
      </Pictures>
      <Numbers />
    </>
  )
}
