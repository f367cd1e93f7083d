import { quote } from '../../i18n/format'
import { causeOf, message, Phrase, suggesting } from '../../i18n/phrases'
import { closestName, findName } from '../../i18n/spelling'
import type { Definition } from '../define/defineFigure'
import { param, type AnyParams, type Param } from './params'
import { parseParam } from './parseParam'
import { asBoolean } from './typedValues'

/** Parses one common prop. A bad one is reported and counts as absent. */
export function readProp<T>(name: string, spec: Param, raw: unknown, problems: Phrase[]): T | undefined {
  try {
    return raw === undefined ? undefined : (parseParam(name, spec, raw) as T)
  } catch (error) {
    problems.push(causeOf(error))
    return undefined
  }
}

export function readNames<T extends string>(
  name: string,
  raw: unknown,
  known: readonly T[],
  problems: Phrase[],
): true | T[] {
  const all = asBoolean(raw ?? true)
  if (all !== undefined || raw === 'none') return all || []
  const typed = typeof raw === 'string' ? raw.split(/[\s,;[\]"']+/).filter(Boolean) : [raw].flat()
  const names = typed.flatMap((one) => {
    const found = typeof one === 'string' ? findName(one, known) : undefined
    if (found) return [found]
    const allowed = message('aNameList', { options: known.join(', ') })
    problems.push(
      suggesting(
        message('badValue', { name, value: quote(one), allowed }),
        typeof one === 'string' ? closestName(one, known) : undefined,
      ),
    )
    return []
  })
  return names.length < typed.length && names.length === 0 ? true : [...new Set(names)]
}

export function readText(name: string, raw: unknown, problems: Phrase[]): string | undefined {
  if (raw === undefined || typeof raw === 'string') return raw
  problems.push(message('badValue', { name, value: quote(raw), allowed: message('someText') }))
  return undefined
}

export function readPreset(definition: Definition, raw: unknown, problems: Phrase[]): string | undefined {
  const ids = Object.keys(definition.presets)
  return readProp<string>('preset', param.choice(ids[0], ids), raw, problems)
}

export function readStep(
  definition: Definition,
  params: AnyParams,
  raw: unknown,
  problems: Phrase[],
): number | undefined {
  const count = definition.steps?.(params).length ?? 1
  return readProp<number>('step', param.integer(count, { min: 1, max: count }), raw, problems)
}
