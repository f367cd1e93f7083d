// Every question is fair: it can be answered from what it states, and differs from student to student.
import { createHash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { loadAsset } from '../src/assets/load'
import { standUp } from '../src/assets/models/standUp'
import { shapeOf } from '../src/core/exercise/answers'
import { judge } from '../src/core/exercise/judge'
import { posedParams } from '../src/core/exercise/question'
import { isFileParam, isSame } from '../src/core/params/params'
import { resolveParams } from '../src/core/params/resolveParams'
import { presetSetup, setupFromProps } from '../src/core/state/setup'
import { definitions } from '../src/figures/list'
import releasedQuestions from './fixtures/questions.json'
import { LIGHTEST } from './support/lighter.ts'

const rounded = (value) => JSON.stringify(value, (_, one) => (typeof one === 'number' ? Number(one.toFixed(6)) : one))

/** A value of the param that differs, if it has a simple kind. */
function another(spec, value) {
  const moved = (one) => {
    const step = spec.integer ? 1 : Math.min(0.13, (spec.max - spec.min) / 7)
    return one + step > spec.max ? one - step : one + step
  }
  if (spec.type === 'boolean') return !value
  if (spec.type === 'number') return moved(value)
  if (spec.type === 'vector') return value?.map(moved)
  if (spec.type === 'points') return value.map((point) => point.map(moved))
  return spec.type === 'choice' ? spec.options.find((option) => option !== value) : undefined
}

describe.each(definitions.map((definition) => [definition.id, definition]))('%s', (id, definition) => {
  const { marking = {}, exercises, text } = definition

  async function pose(params) {
    const assets = { signal: new AbortController().signal }
    for (const [name, spec] of Object.entries(definition.params))
      if (isFileParam(spec)) assets[spec.type] = await loadAsset(spec.type, params[name])
    const { model } = await definition.model()
    const rerun = (change) => model({ ...params, ...change }, standUp(assets, { ...params, ...change }.modelUp))
    return { params, values: await rerun({}), rerun }
  }
  const question = (exercise, seed) => pose(setupFromProps(definition, { exercise, seed }).params)
  const stated = (names, { params, values }) =>
    rounded(names.map((name) => (definition.values.includes(name) ? (values[name] ?? params[name]) : params[name])))

  test('released seeds keep their numbers', () => {
    for (const [exercise, digest] of Object.entries(releasedQuestions[id] ?? {})) {
      const posed = Array.from({ length: 20 }, (_, seed) => posedParams(definition, { exercise, seed }))
      expect(createHash('sha1').update(JSON.stringify(posed)).digest('hex').slice(0, 12), exercise).toBe(digest)
    }
  })

  test('a seed with `ask` keeps to the released exercises', () => {
    const later = Object.keys(exercises).filter((exercise) => releasedQuestions[id] && !releasedQuestions[id][exercise])
    expect(later.filter((exercise) => !exercises[exercise].isByNameOnly)).toEqual([])
  })

  test('a value follows from what its question lists', async () => {
    const faults = new Set()
    for (const preset of Object.keys(definition.presets).slice(0, id in LIGHTEST ? 1 : undefined)) {
      const posed = await pose({ ...presetSetup(definition, preset).params, ...LIGHTEST[id] })
      const { params } = posed
      const askable = definition.values.filter((name) => shapeOf(posed.values[name]))
      const needsOf = (name, params) => {
        const { needs, listsHidden } = marking[name] ?? {}
        if (!needs) faults.add(`${name} has no needs`)
        const names = (typeof needs === 'function' ? needs(params) : needs) ?? Object.keys(params)
        for (const one of names) if (!(one in params) && !text.valueLabels?.[one]) faults.add(`${one} has no label`)
        return names.filter((one) => one !== name && (listsHidden || (definition.relevant?.[one]?.(params) ?? true)))
      }
      // Where the params choose what is listed, another list is another question.
      const listed = (name, one) => `${needsOf(name, one.params)} ${stated(needsOf(name, one.params), one)}`
      for (const [changed, spec] of Object.entries(definition.params)) {
        const other = resolveParams(definition, params, { [changed]: another(spec, params[changed]) }).params
        if (isSame(other, params)) continue
        const after = await pose(other)
        for (const name of askable) {
          const isStatedAlike = changed !== name && listed(name, posed) === listed(name, after)
          const hasError = marking[name]?.error?.(posed) > 0
          if (isStatedAlike && !hasError && rounded(posed.values[name]) !== rounded(after.values[name]))
            faults.add(`${name} also follows from ${changed} (${preset})`)
        }
      }
    }
    expect([...faults]).toEqual([])
  })

  test('an exercise’s answers follow from its givens, and the last exercise has at least 100', async () => {
    const ids = Object.keys(exercises)
    for (const exercise of ids) {
      const { ask, given } = exercises[exercise]
      const byGivens = new Map()
      const enough = exercise === ids.at(-1) ? 100 : 0
      for (let seed = 0; seed < 12 || (seed < 1500 && new Set(byGivens.values()).size < enough); seed++) {
        const posed = await question(exercise, seed)
        const isSampled = ask.some((name) => marking[name]?.error?.(posed) > 0)
        const answers = rounded(ask.map((name) => posed.values[name]))
        const earlier = byGivens.get(stated(given, posed)) ?? answers
        if (!isSampled) expect(answers, `${exercise}, seed ${seed}`).toBe(earlier)
        byGivens.set(stated(given, posed), earlier)
      }
      expect(new Set(byGivens.values()).size, exercise).toBeGreaterThanOrEqual(enough)
    }
  })

  test('each classic mistake is worded, and is told from the right answer', async () => {
    const mistakes = Object.entries(marking).flatMap(([name, one]) =>
      Object.keys(one.mistakes ?? {}).map((mistake) => [name, mistake]),
    )
    expect([...new Set(mistakes.map(([, mistake]) => mistake))].sort()).toEqual(Object.keys(text.mistakes ?? {}).sort())
    const posed = []
    for (const exercise of mistakes.length > 0 ? Object.keys(exercises) : [])
      for (let seed = 0; seed < 6; seed++) posed.push(await question(exercise, seed))
    for (const [name, mistake] of mistakes) {
      const told = posed.map(
        (one) => judge(name, marking[name].mistakes[mistake](one), one, 0.01, marking[name]).mistake,
      )
      expect(told, name).toContain(mistake)
    }
  })
})
