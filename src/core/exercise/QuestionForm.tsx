import { useState, type KeyboardEvent, type ReactElement } from 'react'
import { fill } from '../../i18n/format'
import { joined, message, worded } from '../../i18n/phrases'
import { Rich } from '../../i18n/Rich'
import { useFormat, useFrameText, useLanguage } from '../../i18n/useLanguage'
import { readAnswer, shapeOf, type Answer } from './answers'
import { pick } from '../params/params'
import type { Evaluation } from '../state/Evaluator'
import { coversPicture, type Question } from './question'
import { useFigureState, useStore } from '../state/useFigure'
import { AnswerField, cellCount } from './AnswerField'
import { Givens } from './Givens'
import { judge, kindOf, type Verdict } from './judge'
import { Mark } from './Mark'
import { helpText } from './valueText'

interface QuestionFormProps {
  question: Question
  evaluation: Evaluation
}

function Outcome({ answer, method }: { answer: Answer; method?: string }): ReactElement {
  const frameText = useFrameText()
  const marks = Object.values(answer.marks)
  const counts = { right: marks.filter(Boolean).length, count: marks.length }
  return (
    <>
      <Rich text={answer.correct ? frameText.allRight : frameText.someRight} fillers={counts} />{' '}
      {method && <Rich text={method} />} {frameText.seeWorking}
    </>
  )
}

/** Not a `<form>`, which could not sit inside an LMS's own. */
export function QuestionForm({ question, evaluation: live }: QuestionFormProps): ReactElement {
  const frameText = useFrameText()
  const { short } = useFormat()
  const store = useStore()
  const language = useLanguage()
  const { definition, setup } = store
  const answer = useFigureState((state) => state.answer)
  // Once it is answered the reader may play with the figure, and the question keeps its own numbers.
  const [draft, setDraft] = useState({
    evaluation: live,
    typed: {} as Record<string, string[] | undefined>,
    complaint: '',
    verdicts: {} as Record<string, Verdict | undefined>,
  })
  if (!answer && draft.evaluation.params !== live.params)
    setDraft({ ...draft, evaluation: live, typed: {}, complaint: '' })
  const evaluation = answer ? draft.evaluation : live
  const { params, values } = evaluation

  const names = question.ask.filter((name) => shapeOf(values[name]))
  const labelOf = (name: string): string => definition.text.valueLabels?.[name] ?? name
  const typedFor = (name: string): string[] => draft.typed[name] ?? Array<string>(cellCount(values[name])).fill('')
  const ready = definition.exercises?.[question.exercise ?? '']
  const words =
    `${ready?.ask.toSorted()}` === `${question.ask.toSorted()}`
      ? definition.text.exercises?.[question.exercise!]
      : undefined

  const check = (): void => {
    let answers: [string, unknown][]
    try {
      answers = names.map((name) => [name, readAnswer(labelOf(name), typedFor(name), values[name], language)])
    } catch (error) {
      return setDraft({ ...draft, complaint: worded(error, language) })
    }
    const posed = {
      params,
      values: evaluation.result,
      rerun: (change: object) => store.evaluator.peek({ ...params, ...change }),
    }
    const verdicts = Object.fromEntries(
      answers.map(([name, given]) => [name, judge(name, given, posed, question.tolerance, definition.marking?.[name])]),
    )
    const marked: Answer = {
      ...{ figure: definition.id, params, exercise: question.exercise, seed: question.seed },
      correct: names.every((name) => verdicts[name].isRight),
      marks: Object.fromEntries(names.map((name) => [name, verdicts[name].isRight])),
      answers: Object.fromEntries(answers),
      expected: pick(values, names),
    }
    setDraft({ ...draft, evaluation, verdicts, complaint: '' })
    setup.reveal(marked)
    store.events.onAnswer?.(marked)
  }
  const again = (): void => {
    setDraft({ ...draft, typed: {} })
    if (question.exercise) setup.poseAnother()
    else setup.reset()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    if (!answer) check()
  }
  const unaskable = question.ask.filter((name) => !names.includes(name)).map((name) => message('unaskable', { name }))
  const complaint = joined([...unaskable, draft.complaint]).in(language)
  const tolerance = { percent: short(100 * question.tolerance, 4), floor: short(question.tolerance / 2, 7) }

  return (
    <>
      <p>
        <b>{frameText.exercise}.</b> <Rich text={words?.question ?? frameText.anyQuestion} />
      </p>
      <Givens question={question} evaluation={evaluation} />
      <div className="gfx-answers" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <div key={name} data-shape={shapeOf(values[name])} data-right={answer?.marks[name]}>
            <span>{labelOf(name)}</span>
            <AnswerField
              name={labelOf(name)}
              expected={values[name]}
              choices={definition.text.choices?.[name]}
              typed={typedFor(name)}
              isLocked={answer !== undefined}
              onType={(typed) => setDraft({ ...draft, typed: { ...draft.typed, [name]: typed } })}
            />
            {answer && draft.verdicts[name] && (
              <Mark name={name} expected={values[name]} verdict={draft.verdicts[name]} />
            )}
            {(answer || !words) && <span className="gfx-help">{helpText(definition.text.values[name], language)}</span>}
          </div>
        ))}
      </div>
      {complaint && <p role="alert">{complaint}</p>}
      <div className="gfx-submit">
        <button type="button" className="gfx-step" onClick={answer ? again : check}>
          {answer ? frameText[question.exercise ? 'newNumbers' : 'askAgain'] : frameText.check}
        </button>
        <span role="status">{answer && <Outcome answer={answer} method={words?.method} />}</span>
        {!answer && (
          <span className="gfx-help">
            {fill(frameText.tolerance, tolerance)}{' '}
            {names.some((name) => kindOf(name, definition.marking?.[name]) === 'count') && frameText.exactCounts}{' '}
            {coversPicture(definition, question, values) && frameText.pictureCovered}
          </span>
        )}
      </div>
    </>
  )
}
