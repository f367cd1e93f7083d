import type { ReactElement } from 'react'
import { ENGLISH } from '../../i18n/language'
import { useFrameText, useLanguage } from '../../i18n/useLanguage'
import type { Definition } from '../define/defineFigure'
import type { Evaluation } from '../state/Evaluator'
import type { Question } from './question'
import { useStore } from '../state/useFigure'
import { helpText, valueText } from './valueText'

/** What a ready exercise gives. For any other question, what its values need, or else every param that is short enough to read. */
function givenNames(
  { exercises, params: specs, relevant, marking }: Definition,
  { ask, exercise: id = '' }: Question,
  { params, values }: Evaluation,
): string[] {
  const exercise = exercises?.[id]
  if (exercise && ask.every((name) => exercise.ask.includes(name))) return exercise.given
  const readable = Object.keys(specs).filter((name) => valueText(params[name], ENGLISH).length < 200)
  const needed = ask.flatMap((name) => {
    const { needs, listsHidden = false } = marking?.[name] ?? {}
    const names = (typeof needs === 'function' ? needs(params) : needs) ?? readable
    return names.filter((one) => listsHidden || (relevant?.[one]?.(params) ?? true))
  })
  return [...new Set(needed)].filter((name) => !ask.includes(name) && (values[name] ?? params[name]) !== null)
}

export function Givens({ question, evaluation }: { question: Question; evaluation: Evaluation }): ReactElement {
  const frameText = useFrameText()
  const { definition } = useStore()
  const language = useLanguage()
  return (
    <div className="gfx-givens" role="list" aria-label={frameText.given}>
      {givenNames(definition, question, evaluation).map((name) => {
        const spec = definition.params[name] ?? {}
        const { label, help, options } = definition.text.params[name] ?? {
          label: name,
          help: definition.text.values[name],
        }
        // Where a value has a param's name, it is what the model really used.
        const value = evaluation.values[name] ?? evaluation.params[name]
        return (
          <span key={name} role="listitem" title={helpText(help, language)}>
            {definition.text.valueLabels?.[name] ?? label}{' '}
            <b>{valueText(value, language, options) + (('unit' in spec && spec.unit) || '')}</b>
          </span>
        )
      })}
    </div>
  )
}
