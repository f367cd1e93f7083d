import { useState, type ReactElement } from 'react'
import { useFigure, useStore } from '#core'
import { fill } from '#i18n'
import { Field } from '#ui'
import type { definition } from './definition'
import { FORMS, MOST_TRANSFORMS, readStack, writeStack, type Transform } from './notation'

const FRESH = {
  translate: 'translate 1 0',
  scale: 'scale 1.5 1',
  rotate: 'rotate 30 about z at 0 0',
  shear: 'shear xy 0.5',
  reflect: 'reflect x',
  matrix: 'matrix 1 0.5; 0 1',
}
const LETTERS = { translate: 'T', scale: 'S', rotate: 'R', shear: 'H', reflect: 'F', matrix: 'M' }

export const symbolOf = ({ kind }: Transform, index: number): string =>
  LETTERS[kind] + `${index + 1}`.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])

/** What cannot be read is left for the figure to report. */
function listed(typed: string): string {
  try {
    return readStack(typed)
      .map(({ text }) => text)
      .join('; ')
  } catch {
    return typed
  }
}

/** The transforms, in the order in which they act, to be typed, reordered, removed and added. */
export function StackEditor(): ReactElement {
  const { result, labels, stepIndex } = useFigure<typeof definition>()
  const { setup } = useStore()
  const [isAdding, setAdding] = useState(false)
  const texts = result.stack.map(({ text }) => text)
  const write = (next: string[]): boolean => setup.edit({ transforms: writeStack(next.filter((text) => text.trim())) })
  const button = (label: string, sign: string, index: number, next: string[] | false): ReactElement => (
    <button
      type="button"
      className="gfx-step gfx-arrow"
      aria-label={fill(label, { n: index + 1 })}
      aria-disabled={!next}
      onClick={() => next && write(next)}
    >
      {sign}
    </button>
  )
  const swapped = (index: number): string[] | false =>
    index >= 0 && index + 1 < texts.length && texts.with(index, texts[index + 1]).with(index + 1, texts[index])
  return (
    <div className="gfx-stack" role="group" aria-label={labels.stack}>
      {result.stack.map((transform, index) => (
        <div
          key={index}
          className="gfx-stack-item"
          title={FORMS[transform.kind]}
          aria-current={index + 1 === stepIndex || undefined}
        >
          <Field
            label={fill(labels.transform, { n: index + 1 })}
            prefix={symbolOf(transform, index)}
            text={transform.text}
            onCommit={(typed) => write(texts.with(index, listed(typed)))}
          />
          {button(labels.earlier, '←', index, swapped(index - 1))}
          {button(labels.later, '→', index, swapped(index))}
          {button(labels.remove, '×', index, texts.with(index, ''))}
        </div>
      ))}
      <button
        type="button"
        className="gfx-pill"
        aria-label={labels.add}
        title={labels.add}
        aria-expanded={isAdding}
        onClick={() => setAdding(!isAdding)}
      >
        +
      </button>
      {isAdding &&
        (Object.keys(FRESH) as Transform['kind'][]).map((kind) => (
          <button
            key={kind}
            type="button"
            className="gfx-pill"
            title={FORMS[kind]}
            disabled={texts.length >= MOST_TRANSFORMS}
            onClick={() => write([...texts, FRESH[kind]])}
          >
            {labels[kind]}
          </button>
        ))}
    </div>
  )
}
