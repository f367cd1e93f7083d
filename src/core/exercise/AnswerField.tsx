import type { ReactElement } from 'react'
import { fill } from '../../i18n/format'
import { useFrameText } from '../../i18n/useLanguage'
import { shapeOf } from './answers'

interface AnswerFieldProps {
  name: string
  expected: unknown
  /** The words that the answer may be, with their labels. */
  choices?: Record<string, string>
  /** One text, or a matrix's cells row by row. */
  typed: string[]
  isLocked: boolean
  onType(typed: string[]): void
}

export const cellCount = (expected: unknown): number =>
  shapeOf(expected) === 'matrix' ? (expected as number[][]).flat().length : 1

/** The input that suits the right answer's shape. */
export function AnswerField({ name, expected, choices, typed, isLocked, onType }: AnswerFieldProps): ReactElement {
  const frameText = useFrameText()
  const shape = shapeOf(expected)
  const shared = (cell: number, label: string) => ({
    className: 'gfx-field',
    'aria-label': label,
    value: typed[cell],
    onChange: ({ target }: { target: { value: string } }) => onType(typed.with(cell, target.value)),
  })
  const text = { type: 'text', autoComplete: 'off', spellCheck: false, readOnly: isLocked }

  const options =
    shape === 'boolean' ? { true: frameText.yes, false: frameText.no } : typeof expected === 'string' && choices
  if (options) {
    return (
      <select {...shared(0, name)} disabled={isLocked}>
        <option value="">…</option>
        {Object.entries(options).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    )
  }
  if (shape !== 'matrix')
    return (
      <input {...text} {...shared(0, name)} placeholder={shape === 'numbers' ? frameText.severalNumbers : undefined} />
    )

  const columns = (expected as number[][])[0].length
  return (
    <div className="gfx-cells" style={{ gridTemplateColumns: `repeat(${columns}, 1fr)` }}>
      {typed.map((_, cell) => {
        const place = { name, row: Math.floor(cell / columns) + 1, column: (cell % columns) + 1 }
        return <input key={cell} {...text} {...shared(cell, fill(frameText.answerCell, place))} />
      })}
    </div>
  )
}
