import type { ReactElement } from 'react'
import { ENGLISH } from '../../i18n/language'
import { useFrameText, useLanguage } from '../../i18n/useLanguage'
import type { Definition } from '../define/defineFigure'
import type { Evaluation } from '../state/Evaluator'
import type { Question } from './question'
import { useStore } from '../state/useFigure'
import { valueText } from './valueText'

/** What a ready exercise gives; for any other question, every param that has an effect and is short enough to read. */
function givenNames(
  { exercises, params: specs, relevant }: Definition,
  question: Question,
  { params }: Evaluation,
): string[] {
  const exercise = exercises?.[question.exercise ?? '']
  if (exercise && question.ask.every((name) => exercise.ask.includes(name))) return exercise.given
  return Object.keys(specs).filter(
    (name) =>
      !question.ask.includes(name) &&
      (relevant?.[name]?.(params) ?? true) &&
      valueText(params[name], ENGLISH).length < 200,
  )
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
          label: definition.text.valueLabels?.[name] ?? name,
          help: definition.text.values[name],
        }
        // An optional param that is not set may be one that the model works out for itself.
        const value = evaluation.params[name] ?? evaluation.values[name]
        return (
          <span key={name} role="listitem" title={help}>
            {label} <b>{valueText(value, language, options) + (('unit' in spec && spec.unit) || '')}</b>
          </span>
        )
      })}
    </div>
  )
}
