import { quote } from '../../i18n/format'
import { message, Phrase } from '../../i18n/phrases'
import type { Choose, Definition } from '../define/defineFigure'
import { param, type AnyParams } from '../params/params'
import { readNames, readProp } from '../params/readProp'

export const QUESTION_NAMES = ['ask', 'exercise', 'seed', 'answerTolerance']

export type Seed = number | string

export interface Question {
  ask: string[]
  /** The ready exercise that posed the numbers, if one did. */
  exercise?: string
  seed?: Seed
  /** Relative to the right answer. */
  tolerance: number
}

const TOLERANCE = param.number(0.01, { min: 0, max: 1 })

export const nextSeed = (seed: Seed = 1): Seed => (typeof seed === 'number' ? seed + 1 : `${seed}+`)

/** Where a figure has a `seed` of its own for its randomness, it poses numbers only for a question. */
export function seedPoses(definition: Definition, props: AnyParams): boolean {
  return !('seed' in definition.params) || props.ask !== undefined || props.exercise !== undefined
}

function readSeed(raw: unknown, problems: Phrase[]): Seed | undefined {
  if (typeof raw === 'string') return /^\s*-?\d{1,15}\s*$/.test(raw) ? Number(raw) : raw.trim()
  if (raw === undefined || Number.isFinite(raw)) return raw as number | undefined
  problems.push(message('badValue', { name: 'seed', value: quote(raw), allowed: message('aSeed') }))
  return undefined
}

/** `ask` may be empty: a `seed` alone poses the numbers too, which is how a server gets them. */
export function readQuestion(definition: Definition, props: AnyParams, problems: Phrase[]): Question {
  const exercises = definition.exercises ?? {}
  const ids = Object.keys(exercises)
  const named = readProp<string>('exercise', param.choice(ids[0], ids), props.exercise, problems)
  const seed = (seedPoses(definition, props) ? readSeed(props.seed, problems) : undefined) ?? (named && 1)
  const earlier = problems.length
  const typed = readNames('ask', props.ask ?? named !== undefined, definition.values, problems)
  const usual = exercises[named ?? ids[0]]?.ask ?? definition.values.slice(0, 1)
  const ask = typed !== true ? typed : problems.length > earlier ? [] : usual
  const fitting =
    ids.find((id) => !exercises[id].isByNameOnly && exercises[id].ask.some((name) => ask.includes(name))) ?? ids[0]
  const tolerance = readProp<number>('answerTolerance', TOLERANCE, props.answerTolerance, problems)
  return {
    ask,
    seed,
    exercise: seed === undefined ? undefined : (named ?? fitting),
    tolerance: tolerance ?? TOLERANCE.default,
  }
}

/** FNV-1a of the seed starts a Weyl sequence, which MurmurHash3's finaliser scrambles. Changing this changes every question. */
function integersFrom(seed: Seed): () => number {
  let state = [...`${seed}`].reduce((hash, char) => Math.imul(hash ^ char.codePointAt(0)!, 0x01000193), 0x811c9dc5)
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return (bits ^ (bits >>> 16)) >>> 0
  }
}

/** The params that a question's seed stands for. */
export function posedParams({ exercises, params }: Definition, { exercise, seed }: Question): AnyParams {
  if (seed === undefined) return {}
  const next = integersFrom(seed)
  const choose: Choose = (options) => structuredClone(options[next() % options.length])
  const posed = exercise ? exercises![exercise].pose(choose) : {}
  const own = params.seed
  return own?.type === 'number' ? { seed: own.min + (next() % (own.max - own.min + 1)), ...posed } : posed
}

/** A picture shows at a glance whether a point is lit or which object is hit, so such questions cover it. */
export function coversPicture({ exercises }: Definition, { ask, exercise }: Question, values?: AnyParams): boolean {
  if (exercises?.[exercise ?? '']?.coversPicture) return true
  return ask.some((name) => ['boolean', 'string'].includes(typeof values?.[name]))
}
