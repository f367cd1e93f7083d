import type { Viewing } from '../../stage/viewport/owner'
import { causeOf, message, Phrase } from '../../i18n/phrases'
import { COMMON_NAMES } from '../params/commonProps'
import { readPreset, readStep } from '../params/readProp'
import type { Definition } from '../define/defineFigure'
import { pick, type AnyParams } from '../params/params'
import { posedParams, readQuestion, seedPoses } from '../exercise/question'
import { defaultParams, resolveParams, withImplied } from '../params/resolveParams'
import { decodeState, type SavedState } from '../share/savedState'

/** All that the reader can change about a figure. */
export interface Setup extends Viewing {
  params: AnyParams
  preset: string
  /** Whether a param that the preset sets has since been changed, so that its caption may no longer hold. */
  leftPreset: boolean
  /** From 1. Undefined follows the last step. */
  step?: number
  /** The id of the tour's stop, while on the tour. */
  stop?: string
  /** What was wrong with the input that led here. */
  problems: Phrase[]
}

const NONE_OFF: string[] = []

export function paramProps(definition: Definition, props: AnyParams): AnyParams {
  const isParam = (name: string): boolean =>
    name === 'seed' ? !seedPoses(definition, props) : !COMMON_NAMES.includes(name)
  return withImplied(definition, Object.fromEntries(Object.entries(props).filter(([name]) => isParam(name))))
}

export function presetSetup(definition: Definition, id: string): Setup {
  const { params, step, orbits = {}, off = NONE_OFF, buffer = 'color' } = definition.presets[id]
  const all = { ...defaultParams(definition), ...params }
  return { params: all, preset: id, leftPreset: false, step, stop: undefined, orbits, off, buffer, problems: [] }
}

function readSaved(definition: Definition, token: unknown, problems: Phrase[]): SavedState | undefined {
  try {
    const saved = token === undefined ? undefined : decodeState(token)
    if (!saved || saved.figure === definition.id) return saved
    problems.push(message('otherFigureState', { figure: saved.figure.slice(0, 80) }))
  } catch (error) {
    problems.push(causeOf(error))
  }
  return undefined
}

/** The state that props describe: defaults, then the preset, then a question's numbers, then `state`, then explicit params. */
export function setupFromProps(definition: Definition, props: AnyParams): Setup {
  const problems: Phrase[] = []
  const saved = readSaved(definition, props.state, problems)
  const preset = readPreset(definition, props.preset ?? saved?.preset, problems)
  const start = presetSetup(definition, preset ?? Object.keys(definition.presets)[0])
  const posed = posedParams(definition, readQuestion(definition, props, problems))
  const all = paramProps(definition, props)
  // What props only imply gives way to all that is said outright.
  const given = Object.keys(all).filter((name) => props[name] !== undefined)
  const input = { ...all, ...definition.presets[start.preset].params, ...posed, ...saved?.params, ...pick(all, given) }
  const resolved = resolveParams(definition, start.params, input, { otherNames: COMMON_NAMES })
  problems.push(...resolved.problems)
  return {
    params: resolved.params,
    preset: start.preset,
    leftPreset: saved?.leftPreset === true || Object.keys(posed).length > 0,
    step: readStep(definition, resolved.params, props.step ?? saved?.step, problems) ?? start.step,
    stop: saved?.stop,
    orbits: saved?.orbits ?? start.orbits,
    off: saved?.off ?? start.off,
    buffer: saved?.buffer ?? start.buffer,
    problems,
  }
}

/** The step ids, and which of them shows. */
export function currentStep(
  definition: Definition,
  params: AnyParams,
  step?: number,
): { ids: string[]; index: number } {
  const ids = definition.steps?.(params) ?? []
  return { ids, index: Math.min(step ?? ids.length, ids.length) - 1 }
}
